#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "strategies/base/context.hpp"
#include "strategies/base/schedule.hpp"
#include "strategies/base/setting.hpp"
#include "strategies/kernel/kernel.hpp"

namespace drover::detail {

/// The cheapest estimate of what a schedule costs: the individual moves that its robots would need if each
/// were alone and could have any wall. It sees the detours round the given walls, and nothing of crowding.
///
/// A robot may move in any direction before and after the schedule, and within a run in the run's.
class SingleRobotRelaxation {
 public:
  SingleRobotRelaxation(Context& context, const Groups& groups, const Kernel& kernel = default_kernel())
      : context_(context), kernel_(kernel), costs_(far_board()), scratch_(2 * stride) {
    for (const Direction direction : directions) find_stretches(direction);
    for (int group = 0; group < group_count(groups); ++group) {
      for (int robot = 0; robot < std::ssize(groups); ++robot) {
        if (groups[robot] == group) add(robot, group);
      }
    }
  }

  int moves(const Schedule& schedule) {
    int moves = 0;
    for (const Batch& batch : batches_) {
      const RobotLanes* from = batch.from_start.data();
      for (const Run& run : schedule) {
        if (run.group != batch.group) continue;
        kernel_.glide({stretches_[run.direction].data(), stretch_counts_[run.direction],
                       offset_of(run.direction), run.length, from, costs_.data(), scratch_.data()});
        from = costs_.data();
        context_.budget.charge(1'650);
      }
      RobotLanes least;
      kernel_.meet(from, batch.to_home.data(), least);
      for (int lane = 0; lane < batch.size; ++lane) moves += least[lane];
      context_.budget.charge(900);
    }
    return moves;
  }

 private:
  /// Up to 64 robots of one group.
  struct Batch {
    int group = 0;
    int size = 0;
    std::vector<RobotLanes> from_start = far_board();
    std::vector<RobotLanes> to_home = far_board();
  };

  static std::vector<RobotLanes> far_board() {
    std::vector<RobotLanes> board(max_cells);
    for (RobotLanes& lanes : board) lanes.fill(unreachable);
    return board;
  }

  void find_stretches(Direction direction) {
    const Walls& walls = context_.instance.walls;
    for (Cell first = 0; first < max_cells; ++first) {
      if (!walls.contains(first) || !walls.blocks(first, opposite(direction))) continue;
      std::int16_t length = 1;
      for (Cell cell = first; !walls.blocks(cell, direction); cell = neighbour(cell, direction)) ++length;
      stretches_[direction][stretch_counts_[direction]++] = {static_cast<std::int16_t>(first), length};
    }
  }

  void add(int robot, int group) {
    if (batches_.empty() || batches_.back().group != group || batches_.back().size == lane_count) {
      batches_.push_back({group});
      context_.budget.charge(30'000);
    }
    Batch& batch = batches_.back();
    const Distances from_start =
        distances_to(context_.instance.walls, context_.instance.robots[robot].start, context_.budget);
    const auto narrowed = [](int distance) {
      return static_cast<Byte>(std::min<int>(distance, unreachable));
    };
    for (Cell cell = 0; cell < max_cells; ++cell) {
      batch.from_start[cell][batch.size] = narrowed(from_start[cell]);
      batch.to_home[cell][batch.size] = narrowed(context_.survey.ways_home[robot][cell]);
    }
    ++batch.size;
    context_.budget.charge(2'000);
  }

  Context& context_;
  const Kernel& kernel_;
  std::array<std::array<Stretch, max_cells>, 4> stretches_{};
  std::array<int, 4> stretch_counts_{};
  std::vector<Batch> batches_;
  std::vector<RobotLanes> costs_;
  std::vector<RobotLanes> scratch_;
};

}  // namespace drover::detail
