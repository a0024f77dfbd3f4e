#pragma once

#include <algorithm>
#include <vector>

#include "strategies/base/context.hpp"
#include "strategies/base/schedule.hpp"
#include "strategies/base/setting.hpp"
#include "strategies/playback/board.hpp"

namespace drover::detail {

/// Adds and removes single walls to lower the sum of the robots' ways home after a schedule.
class WallAnnealer {
 public:
  WallAnnealer(Context& context, const Groups& groups, const Schedule& schedule)
      : context_(context),
        groups_(groups),
        schedule_(schedule),
        walls_(context.instance.side()),
        board_(context.instance.walls),
        cells_(schedule.size() + 1, starts_of(context.instance)),
        tried_(cells_) {
    ways_ = replay(0);
    std::swap(cells_, tried_);
  }

  const Walls& walls() const { return walls_; }
  int ways() const { return ways_; }

  /// Tries one change where some robot passes or stops. A wall is charged `upkeep`, as it hinders the walk
  /// home.
  void step(Fixed heat, Fixed upkeep) {
    Random& random = context_.random;
    context_.budget.charge(60);
    const int run = random.below(static_cast<int>(schedule_.size()));
    const int robot = random.below(static_cast<int>(groups_.size()));
    const Direction direction = schedule_[run].direction;
    const int length = manhattan(cells_[run][robot], cells_[run + 1][robot]);
    const Cell end = cells_[run + 1][robot];
    const bool removes = walls_.blocks(end, direction) && random.percent(50);
    const int back = std::min(length, 1 + random.exponential() * 3 / 1024);
    const Cell cell = removes ? end : end - back * offset_of(direction);
    if (context_.instance.walls.blocks(cell, direction) || (!removes && length == 0)) return;

    const Cell near = std::min(cell, neighbour(cell, direction));
    const Direction side = is_vertical(direction) ? down : right;
    board_.toggle(near, side);
    const std::size_t first = first_run_at(near, side);
    const int ways = replay(first);
    if (ways - ways_ + (removes ? 0 - upkeep : upkeep) > heat * random.exponential() / 1024)
      return board_.toggle(near, side);
    removes ? walls_.remove(near, side) : walls_.add(near, side);
    ways_ = ways;
    for (std::size_t later = first + 1; later < cells_.size(); ++later)
      std::swap(cells_[later], tried_[later]);
  }

 private:
  /// The first run in which a robot is in the line of this edge.
  std::size_t first_run_at(Cell near, Direction side) const {
    const auto is_in_line = [&](Cell cell) {
      return side == down ? column_of(cell) == column_of(near) : row_of(cell) == row_of(near);
    };
    std::size_t run = 0;
    while (is_vertical(schedule_[run].direction) != is_vertical(side) ||
           std::none_of(cells_[run].begin(), cells_[run].end(), is_in_line))
      ++run;
    return run;
  }

  int replay(std::size_t first) {
    tried_[first] = cells_[first];
    for (std::size_t run = first; run < schedule_.size(); ++run) {
      tried_[run + 1] = tried_[run];
      board_.play(schedule_[run], groups_, tried_[run + 1]);
      context_.budget.charge(Board::cost_of_run(tried_[run]));
    }
    int ways = 0;
    for (std::size_t robot = 0; robot < groups_.size(); ++robot)
      ways += context_.survey.ways_home[robot][tried_.back()[robot]];
    return ways;
  }

  Context& context_;
  const Groups& groups_;
  const Schedule& schedule_;
  Walls walls_;
  Board board_;
  std::vector<std::vector<Cell>> cells_;  ///< Before each run, and at the end.
  std::vector<std::vector<Cell>> tried_;
  int ways_ = 0;
};

}  // namespace drover::detail
