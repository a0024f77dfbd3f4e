#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <vector>

#include "strategies/base/context.hpp"
#include "strategies/base/displacement.hpp"
#include "strategies/base/schedule.hpp"
#include "strategies/base/setting.hpp"

namespace drover::detail {

/// One bit for each cell.
struct CellSet {
  std::array<std::uint64_t, max_cells / 64> words{};

  void insert(Cell cell) { words[cell >> 6] |= std::uint64_t{1} << (cell & 63); }

  int count_shared(const CellSet& other) const {
    int count = 0;
    for (std::size_t i = 0; i < words.size(); ++i) {
      for (std::uint64_t both = words[i] & other.words[i]; both != 0; both &= both - 1) ++count;
    }
    return count;
  }
};

/// One group on its way through its own steps, as if each robot kept an even pace on each axis.
class Formation {
 public:
  /// The steps that the group has made on each axis, vertical first.
  using Made = std::array<int, 2>;

  Formation(Context& context, const Groups& groups, const Schedule& schedule, int group) : context_(context) {
    Needs steps{};
    for (const Run& run : schedule) {
      if (run.group != group) continue;
      steps[run.direction] += run.length;
      order_.insert(order_.end(), run.length, run.direction);
    }
    all_ = {steps[up] + steps[down], steps[left] + steps[right]};
    heading_ = {steps[up] > 0 ? up : down, steps[left] > 0 ? left : right};
    turns_back_ = std::min(steps[up], steps[down]) + std::min(steps[left], steps[right]) > 0;
    for (std::size_t robot = 0; robot < groups.size(); ++robot) {
      if (groups[robot] != group) continue;
      robots_.push_back(context.instance.robots[robot]);
      if (context.survey.needs[robot] != steps) ++stragglers_;
    }
    places_.assign(static_cast<std::size_t>(all_[0] + 1) * (all_[1] + 1), -1);
  }

  /// The robots that do not just follow every step.
  int stragglers() const { return stragglers_; }

  /// Calls `visit(direction)` for each step that may come next. A group that turns back keeps its order.
  template <class Visit>
  void for_each_next(Made made, Visit visit) const {
    for (const int axis : {0, 1}) {
      if (made[axis] == all_[axis]) continue;
      const Direction direction = turns_back_ ? order_[made[0] + made[1]] : heading_[axis];
      if (is_vertical(direction) == (axis == 0)) visit(direction);
    }
  }

  /// Valid until the next call.
  const CellSet& cells_after(Made made) {
    int& place = places_[made[0] * (all_[1] + 1) + made[1]];
    if (place >= 0) return known_[place];
    place = static_cast<int>(known_.size());
    CellSet& cells = known_.emplace_back();
    for (const Robot& robot : robots_) {
      const auto [rows, columns] = displacement_of(robot);
      cells.insert(robot.start +
                   cell_at(rows * made[0] / std::max(1, all_[0]), columns * made[1] / std::max(1, all_[1])));
    }
    context_.budget.charge(30 + 6 * std::ssize(robots_));
    return cells;
  }

 private:
  Context& context_;
  std::vector<Robot> robots_;
  std::vector<Direction> order_;
  Made all_{};
  std::array<Direction, 2> heading_{};
  bool turns_back_ = false;
  int stragglers_ = 0;
  std::vector<int> places_;  ///< In `known_`, or -1.
  std::vector<CellSet> known_;
};

}  // namespace drover::detail
