#include "cli/output/json.hpp"
#include "cli/output/page.hpp"
#include "cli/replay/replay.hpp"
#include "core/generator.hpp"

// The shape of this data is declared in cli/pages/replay/rules.js.
namespace drover::cli {
namespace {

/// The page numbers cells row by row, without gaps.
int page_cell(Cell cell, int side) { return row_of(cell) * side + column_of(cell); }

/// For each cell, a bit for each direction that is blocked.
std::vector<unsigned> wall_masks(const Walls& walls) {
  std::vector<unsigned> masks;
  for (Cell cell = 0; cell < max_cells; ++cell) {
    if (!walls.contains(cell)) continue;
    masks.push_back(0);
    for (const Direction direction : directions)
      masks.back() |= walls.blocks(cell, direction) ? 1U << direction : 0;
  }
  return masks;
}

/// One number for each command keeps the page of the longest plan small.
std::vector<int> packed_commands(const Plan& plan) {
  std::vector<int> packed;
  packed.reserve(plan.commands.size());
  for (const Command& command : plan.commands) {
    packed.push_back(command.index * 8 + (command.target == Target::robot ? 4 : 0) + command.direction);
  }
  return packed;
}

}  // namespace

Json replay_data(const Replay& replay) {
  const Instance& instance = replay.instance;
  std::vector<int> starts;
  std::vector<int> destinations;
  for (const Robot& robot : instance.robots) {
    starts.push_back(page_cell(robot.start, instance.side()));
    destinations.push_back(page_cell(robot.destination, instance.side()));
  }
  const Json story = story_json(replay);
  return {{"caseName", replay.case_name},
          {"author", replay.author},
          {"side", instance.side()},
          {"segments", count_segments(instance.walls)},
          {"bound", replay.bound},
          {"starts", starts},
          {"destinations", destinations},
          {"givenWalls", wall_masks(instance.walls)},
          {"addedWalls", wall_masks(replay.plan.walls)},
          {"groups", replay.plan.groups},
          {"commands", packed_commands(replay.plan)},
          {"fault", replay.fault},
          {"pipeline", replay.pipeline},
          {"budget", replay.budget},
          {"branches", story["branches"]},
          {"stages", story["stages"]},
          {"progress", story["progress"]}};
}

std::string replay_page(const Replay& replay) { return render_page("replay", replay_data(replay)); }

}  // namespace drover::cli
