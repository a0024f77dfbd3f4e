#pragma once

#include "strategies/kinds.hpp"

namespace drover::primitives {

inline Solver pipeline(const Grouping& groups, const Order& order, const Number& passes) {
  return [=](Context& context) {
    const Instance& instance = context.instance;
    Plan plan{Walls(instance.side()), groups(context), {}};
    std::vector<Cell> cells;
    for (const Robot& robot : instance.robots) cells.push_back(robot.start);
    const std::vector<int> robots = order(context);
    for (int pass = passes(context.features).rounded(); pass > 0; --pass) {
      for (const int robot : robots) {
        const Cell home = instance.robots[robot].destination;
        for (const Direction direction : directions) {
          const Cell next = neighbour(cells[robot], direction);
          if (instance.walls.blocks(cells[robot], direction)) continue;
          if (manhattan(next, home) > manhattan(cells[robot], home)) continue;
          if (std::find(cells.begin(), cells.end(), next) != cells.end()) continue;
          cells[robot] = next;
          plan.commands.push_back({Target::robot, robot, direction});
          context.budget.charge(100);
        }
      }
    }
    context.stages.push_back({"walk", context.budget.work(), context.budget.elapsed(), {}});
    return plan;
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration pipeline_declaration = declare(
    "pipeline", pipeline, "Steps each robot toward its destination.",
    {part("groups", "The grouping rule.", "single()"), part("order", "Who moves first.", "farthest_first()"),
     number("passes", "How often each robot may step.", "20", {1, 60, Scale::integer})});
#endif

}  // namespace drover::primitives
