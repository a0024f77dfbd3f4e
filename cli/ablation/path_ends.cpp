#include "cli/ablation/path_ends.hpp"

#include <algorithm>

#include "evolve/cases/families.hpp"
#include "evolve/cases/top_branches.hpp"
#include "strategies/catalogue/catalogue.hpp"
#include "strategies/language/parse.hpp"

namespace drover::cli {
namespace {

void open_unshared(Tree& start, Tree& goal, const std::vector<Features>& cases) {
  if (start.is_branch() && goal.is_branch() && start.children[0] == goal.children[0]) {
    for (const int side : {1, 2}) open_unshared(start.children[side], goal.children[side], cases);
    return;
  }
  const auto answer = [&](const Tree& condition) { return drover::detail::common_answer(condition, cases); };
  for (Tree* end : {&start, &goal}) *end = drover::detail::with_branches_decided(*end, answer);
}

}  // namespace

PathEnds read_path_ends(const Arguments& arguments) {
  const NamedPipeline goal = read_pipeline(arguments);
  PathEnds ends{goal.tree, goal.tree};
  if (!goal.run_folder.empty()) ends.run.emplace(goal.run_folder);
  const std::optional<Candidate> champion = ends.run ? ends.run->champion() : std::nullopt;
  if (champion && goal.name == goal.run_folder)
    ends.goal = parse(champion->pipeline, pipeline_grammar(), goal.name);
  if (const std::optional<std::string> from = arguments.value("from")) {
    ends.start = load_pipeline(*from).tree;
  } else if (champion) {
    ends.start = parse(ends.run->start_of(*champion).pipeline, pipeline_grammar(), goal.run_folder);
  } else {
    throw UsageError("--ablation-path needs --pipeline RUN, or its start as --from P");
  }
  return ends;
}

std::vector<Features> case_features(const std::vector<Case>& cases, const Allowance& allowance) {
  std::vector<Features> features(cases.size());
  std::transform(cases.begin(), cases.end(), features.begin(), [&](const Case& one) {
    return drover::detail::features_of(one.load(), allowance.budget());
  });
  return features;
}

void open_branches(PathEnds& ends, const std::vector<Case>& cases, const Allowance& allowance) {
  open_unshared(ends.start, ends.goal, case_features(cases, allowance));
}

}  // namespace drover::cli
