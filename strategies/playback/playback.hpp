#pragma once

#include <algorithm>
#include <vector>

#include "core/budget.hpp"
#include "core/plan.hpp"
#include "strategies/playback/board.hpp"
#include "strategies/playback/wall_sets.hpp"

namespace drover::detail {

/// A plan, played one command at a time.
class Playback {
 public:
  Playback(const Instance& instance, const Plan& plan, Budget& budget)
      : walls(joined(instance.walls, plan.walls)),
        cells(starts_of(instance)),
        board_(walls),
        groups_(plan.groups),
        budget_(budget) {
    budget.charge(4'000);
  }

  /// Returns the number of robots that moved.
  int play(const Command& command) {
    budget_.charge(command.target == Target::group ? Board::cost_of_run(cells) : 3 + std::ssize(cells) / 11);
    if (command.target == Target::group)
      return board_.play({command.direction, 1, command.index}, groups_, cells);
    Cell& cell = cells[command.index];
    const Cell next = neighbour(cell, command.direction);
    if (walls.blocks(cell, command.direction) || std::find(cells.begin(), cells.end(), next) != cells.end())
      return 0;
    cell = next;
    return 1;
  }

  const Walls walls;
  std::vector<Cell> cells;

 private:
  Board board_;
  std::vector<int> groups_;
  Budget& budget_;
};

}  // namespace drover::detail
