#include "cli/results/comparison_json.hpp"
#include "cli/side_by_side/side_by_side.hpp"

namespace drover::cli {
namespace {

constexpr int side_by_side_json_version = 1;

Json progress_data(const ProgressPoint& point) {
  return {{"processor_seconds", point.processor_seconds}, {"fitness", point.fitness}};
}

Json pairing_data(const Pairing& pairing) {
  const bool is_compared = pairing.obstacle.empty();
  return {{"other", pairing.other},
          {"obstacle", pairing.obstacle},
          {"command", pairing.command},
          {"score", null_unless(is_compared, pairing.score.mean())},
          {"other_score", null_unless(is_compared, pairing.other_score.mean())},
          {"difference", null_unless(is_compared, difference_json(pairing.difference, pairing.failures,
                                                                  pairing.other_failures))}};
}

Json listed_run_data(const ListedRun& run) {
  Json data = report_json(run.report);
  for (const auto& [name, value] : run.settings) data["settings"][name] = value;
  data["processor_seconds"] = run.processor_seconds;
  data["progress"] = json_list(run.progress, progress_data);
  data["scale"] = run.scale;
  data["changes"] = run.changes ? json_list(*run.changes, change_data) : Json();
  data["pairing"] = run.pairing ? pairing_data(*run.pairing) : Json();
  return data;
}

}  // namespace

Json side_by_side_json(const std::vector<ListedRun>& runs) {
  return {{"version", side_by_side_json_version}, {"runs", json_list(runs, listed_run_data)}};
}

}  // namespace drover::cli
