#include "cli/output/json.hpp"
#include "cli/replay/replay.hpp"
#include "core/generator.hpp"
#include "strategies/playback/playback.hpp"

namespace drover::cli {
namespace {

constexpr int replay_json_version = 1;

Json stages_json(const std::vector<Stage>& stages) {
  const auto known = [](std::optional<int> value) { return value ? Json(*value) : Json(); };
  const std::vector<std::optional<int>> gains = stage_gains(stages);
  Json list = Json::array();
  for (std::size_t i = 0; i < stages.size(); ++i) {
    list.push_back({{"name", stages[i].name},
                    {"work", stages[i].work},
                    {"milliseconds", std::chrono::duration<double, std::milli>(stages[i].time).count()},
                    {"score", known(stages[i].score)},
                    {"gain", known(gains[i])}});
  }
  return list;
}

Json milestone_json(const Milestone& milestone) {
  return {{"work", milestone.work}, {"score", milestone.score}};
}

Json moves_json(const Replay& replay) {
  Json moves = Json::array();
  Budget uncounted = Budget::of_work(0);
  drover::detail::Playback playback(replay.instance, replay.plan, uncounted);
  int step = 0;
  for (const Command& command : replay.plan.commands) {
    ++step;
    if (command.target == Target::robot) {
      const Cell cell = playback.cells[command.index];
      moves.push_back({{"step", step},
                       {"robot", command.index},
                       {"direction", std::string{"UDLR"[command.direction]}},
                       {"row", row_of(cell)},
                       {"column", column_of(cell)}});
    }
    playback.play(command);
  }
  return moves;
}

}  // namespace

Json story_json(const Replay& replay) {
  return {{"branches", replay.branches},
          {"stages", stages_json(replay.stages)},
          {"progress", json_list(replay.milestones, milestone_json)}};
}

Json replay_json(const Replay& replay) {
  const bool is_legal = replay.fault.empty();
  const Excess excess(replay);
  Json data{{"version", replay_json_version},
            {"case", replay.case_name},
            {"author", replay.author},
            {"K", replay.instance.robot_count()},
            {"W", count_segments(replay.instance.walls)},
            {"budget", replay.budget},
            {"score", is_legal ? replay.verdict.score : 0},
            {"bound", replay.bound},
            {"fault", null_unless(!is_legal, replay.fault)},
            {"robots_off_target", replay.verdict.robots_off_target},
            {"over_bound", null_unless(is_legal, {{"group_commands", excess.group_commands},
                                                  {"individual_moves", excess.individual_moves},
                                                  {"off_target", excess.off_target}})}};
  data.update(story_json(replay));
  data["moves"] = moves_json(replay);
  return data;
}

}  // namespace drover::cli
