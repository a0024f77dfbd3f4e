#include "cli/results/comparison_json.hpp"
#include "cli/side_by_side/side_by_side.hpp"

namespace drover::cli {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(ProgressPoint, processor_seconds, fitness)

namespace {

constexpr int side_by_side_json_version = 1;

Json pairing_data(const Pairing& pairing) {
  const PairedScores& scores = pairing.scores;
  return {{"other", pairing.other},
          {"obstacle", pairing.obstacle},
          {"command", pairing.command},
          {"is_held_out", pairing.is_held_out},
          {"score", null_unless(scores.own().count() > 0, scores.own().mean())},
          {"other_score", null_unless(scores.other().count() > 0, scores.other().mean())},
          {"difference", null_unless(pairing.obstacle.empty(), difference_json({scores}))}};
}

Json listed_run_data(const ListedRun& run) {
  Json data = report_json(run.report);
  for (const auto& [name, value] : run.settings) data["settings"][name] = value;
  data["processor_seconds"] = run.processor_seconds;
  data["progress"] = nlohmann::json(run.progress);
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
