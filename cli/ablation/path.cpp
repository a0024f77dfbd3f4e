#include "cli/ablation/path.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iostream>

#include "evolve/variation/sites.hpp"
#include "strategies/catalogue/catalogue.hpp"
#include "strategies/language/check.hpp"
#include "strategies/language/wording.hpp"

namespace drover::cli {
namespace {

/// Contender `index` of `tried` against the contender `other` of `path`.
Finding finding_against(const Comparison& path, std::size_t other, const Comparison& tried,
                        std::size_t index) {
  PairedScores scores;
  for (std::size_t place = 0; place < path.cases.size(); ++place)
    scores.add(tried.cases[place].attempts[index].score_if_solved(),
               path.cases[place].attempts[other].score_if_solved());
  return {scores};
}

/// The first of those with the largest lead over the last step.
std::size_t best_tried(const Comparison& path, const Comparison& tried) {
  std::vector<double> leads(tried.contenders.size());
  for (std::size_t i = 0; i < leads.size(); ++i)
    leads[i] = finding_against(path, path.contenders.size() - 1, tried, i).scores.lead().mean();
  return std::max_element(leads.begin(), leads.end()) - leads.begin();
}

std::size_t smallest_keeping_gain(const std::vector<PathStep>& steps) {
  const double needed = kept_gain_share * steps.back().since_start.scores.lead().mean();
  if (needed <= 0) return 0;
  std::size_t smallest = steps.size() - 1;
  for (std::size_t i = smallest; i-- > 0;) {
    if (steps[i].since_start.scores.lead().mean() >= needed &&
        drover::detail::size_of(steps[i].pipeline) <= drover::detail::size_of(steps[smallest].pipeline)) {
      smallest = i;
    }
  }
  return smallest;
}

/// The sets of differences that can be made next: each single one that leaves a valid pipeline, or else all.
std::vector<std::set<std::size_t>> next_sets(const Differences& differences,
                                             const std::set<std::size_t>& made) {
  std::vector<std::set<std::size_t>> sets;
  std::set<std::size_t> all;
  for (std::size_t difference = 0; difference < differences.all().size(); ++difference) {
    all.insert(difference);
    std::set<std::size_t> more = made;
    if (more.insert(difference).second && !find_fault(differences.with(more), pipeline_grammar()))
      sets.push_back(more);
  }
  if (sets.empty()) sets.push_back(all);
  return sets;
}

}  // namespace

AblationPath walk_path(const Differences& differences, const std::vector<Case>& cases,
                       const Allowance& allowance, std::optional<std::chrono::nanoseconds> time_limit,
                       int jobs) {
  const std::size_t count = differences.all().size();
  const std::size_t pipelines = count * (count + 1) / 2 + 1;
  std::cerr << fmt::format("{}: {} on {}, with {} each.\n", counted(static_cast<int>(count), "difference"),
                           counted(static_cast<int>(pipelines), "pipeline"),
                           counted(static_cast<int>(cases.size()), "case"), describe(allowance));
  TaskProgress progress(pipelines * cases.size());
  const auto measure = [&](const std::vector<std::set<std::size_t>>& sets) {
    std::vector<Contender> contenders;
    for (const std::set<std::size_t>& made : sets) {
      Contender& added =
          contenders.emplace_back(pipeline_contender("start", differences.with(made), allowance));
      added.time_limit = time_limit.value_or(added.time_limit);
    }
    return compare({contenders, {}}, cases, jobs, nullptr, &progress);
  };

  std::set<std::size_t> made;
  AblationPath path{measure({made}), {{differences.with(made)}}};
  Comparison& so_far = path.comparison;
  while (made.size() < count) {
    const std::vector<std::set<std::size_t>> sets = next_sets(differences, made);
    Comparison tried;
    try {
      tried = measure(sets);
    } catch (const Interrupted&) {
      so_far.notes.push_back(fmt::format("Interrupted after {} of {} differences.", made.size(), count));
      break;
    }
    progress.count((count - made.size() - sets.size()) * cases.size());
    const std::size_t best = best_tried(so_far, tried);
    PathStep step{differences.with(sets[best]),
                  {},
                  finding_against(so_far, path.steps.size() - 1, tried, best),
                  finding_against(so_far, 0, tried, best)};
    std::string name;
    for (const std::size_t difference : sets[best]) {
      if (!made.insert(difference).second) continue;
      const std::vector<Change>& changes = differences.all()[difference];
      step.changes.insert(step.changes.end(), changes.begin(), changes.end());
      name += (name.empty() ? "" : "; ") + differences.name(difference);
    }
    path.steps.push_back(std::move(step));
    so_far.contenders.emplace_back(tried.contenders[best]).name = name;
    for (std::size_t place = 0; place < cases.size(); ++place)
      so_far.cases[place].attempts.push_back(tried.cases[place].attempts[best]);
  }
  path.smallest = smallest_keeping_gain(path.steps);
  return path;
}

}  // namespace drover::cli
