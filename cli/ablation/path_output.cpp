#include "cli/ablation/path_output.hpp"

#include <fmt/format.h>

#include "cli/output/phrases.hpp"
#include "cli/results/comparison_json.hpp"
#include "cli/results/comparison_text.hpp"
#include "evolve/variation/sites.hpp"
#include "strategies/catalogue/catalogue.hpp"
#include "strategies/language/print.hpp"

namespace drover::cli {
namespace {

std::string path_conclusion(const AblationPath& path) {
  if (!path.comparison.notes.empty()) return path.comparison.notes.front() + '\n';
  if (path.steps.size() == 1) return "The pipeline is its start: there is no difference to weigh.\n";
  const Row whole = with_finding({}, path.steps.back().since_start);
  const std::string text =
      fmt::format("All steps together: lead {}, p {}, difference {}, 95% interval {}: {}.\n", whole[0],
                  whole[1], whole[2], whole[3], whole[4]);
  const Tree& smallest = path.steps[path.smallest].pipeline;
  const std::string heading =
      path.smallest == 0
          ? "There is no gain to keep, so the start will do"
          : fmt::format("The smallest pipeline that keeps {:.0f}% of the gain is that of step {}",
                        100 * kept_gain_share, path.smallest);
  return fmt::format("{}{}, with {} nodes:\n{}\n", text, heading, drover::detail::size_of(smallest),
                     pretty(smallest, pipeline_grammar()));
}

}  // namespace

std::string path_text(const AblationPath& path) {
  const Split all = split_cases(path.comparison).front();
  std::vector<Row> rows{with_finding_headings({"Step", "Change", "Nodes", "Mean", "Lead so far"})};
  for (std::size_t i = 0; i < path.steps.size(); ++i) {
    const PathStep& step = path.steps[i];
    const Summary own = summarise(all, i);
    const Row row{std::to_string(i), path.comparison.contenders[i].name,
                  std::to_string(drover::detail::size_of(step.pipeline)),
                  mean_text(own.score.mean(), own.score.count(), own.failures),
                  i == 0 ? "" : lead_text(step.since_start)};
    rows.push_back(i == 0 ? row : with_finding(row, step.since_last));
  }
  return format_table(rows, "><>>>>>>><") + finding_legend + '\n' + path_conclusion(path);
}

Json path_json(const AblationPath& path, const Allowance& allowance) {
  Json root = comparison_json(path.comparison, allowance);
  for (std::size_t i = 0; i < path.steps.size(); ++i) {
    const PathStep& step = path.steps[i];
    root["contenders"][i]["step"] = {{"nodes", drover::detail::size_of(step.pipeline)},
                                     {"changes", json_list(step.changes, change_data)},
                                     {"difference", null_unless(i > 0, difference_json(step.since_last))}};
  }
  root["smallest"] = path.smallest;
  return root;
}

}  // namespace drover::cli
