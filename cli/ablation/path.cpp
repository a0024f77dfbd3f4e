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
Summary summary_against(const Comparison& path, std::size_t other, const Comparison& tried,
                        std::size_t index) {
  Comparison pair{{}, tried.cases};
  for (std::size_t place = 0; place < pair.cases.size(); ++place)
    pair.cases[place].attempts = {path.cases[place].attempts[other], tried.cases[place].attempts[index]};
  Summary summary = summarise(split_cases(pair).front(), 1);
  summary.slowest = nullptr;
  return summary;
}

/// The first of those that fail least, and then gain most on the last step.
std::size_t best_tried(const Comparison& path, const Comparison& tried) {
  std::vector<std::pair<int, double>> ranks;
  for (std::size_t i = 0; i < tried.contenders.size(); ++i) {
    const Summary summary = summary_against(path, path.contenders.size() - 1, tried, i);
    ranks.emplace_back(summary.failures,
                       summary.difference.count() > 0 ? summary.difference.mean() : summary.score.mean());
  }
  return std::min_element(ranks.begin(), ranks.end()) - ranks.begin();
}

std::size_t smallest_keeping_gain(const std::vector<PathStep>& steps) {
  const Summary& whole = steps.back().since_start;
  const double needed = kept_gain_share * std::min(0.0, whole.difference.mean());
  const bool has_gain =
      whole.failures < whole.first_failures || (whole.failures == whole.first_failures && needed < 0);
  if (!has_gain) return 0;
  std::size_t smallest = steps.size() - 1;
  for (std::size_t i = smallest; i-- > 0;) {
    const Summary& own = steps[i].since_start;
    if (own.failures <= whole.failures && own.difference.mean() <= needed &&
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
    return compare(contenders, cases, jobs, nullptr, &progress);
  };

  std::set<std::size_t> made;
  AblationPath path{measure({made}), {{differences.with(made)}}};
  Comparison& so_far = path.comparison;
  path.steps[0].since_start = summary_against(so_far, 0, so_far, 0);
  while (made.size() < count) {
    const std::vector<std::set<std::size_t>> sets = next_sets(differences, made);
    const Comparison tried = measure(sets);
    progress.count((count - made.size() - sets.size()) * cases.size());
    const std::size_t best = best_tried(so_far, tried);
    PathStep step{differences.with(sets[best]),
                  {},
                  summary_against(so_far, path.steps.size() - 1, tried, best),
                  summary_against(so_far, 0, tried, best)};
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
