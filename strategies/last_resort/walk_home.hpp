#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "core/instance.hpp"
#include "strategies/last_resort/crowd.hpp"

namespace drover::detail {

/// The router of last resort: brings robots home one at a time by individual moves.
class HomeWalk {
 public:
  HomeWalk(const Instance& instance, const Walls& walls, const std::vector<Cell>& cells, Budget& budget)
      : instance_(instance), walls_(walls), budget_(budget), crowd_(walls, cells, budget) {}

  /// Gives up on a robot that is walled off or cannot get past another.
  const std::vector<Command>& walk(int move_limit) {
    // First those whose shortest way is free, since they may clear the way for others. Then whoever is left.
    for (int round = 0; round < 12; ++round) {
      bool all_home = true;
      for (int robot = 0; robot < instance_.robot_count(); ++robot) {
        if (is_home(robot) || std::ssize(crowd_.moves()) >= move_limit) continue;
        all_home = false;
        const std::vector<Cell> way = cheapest_way(robot, round < 2 ? 1 : 4);
        if (round >= 2 || is_free(way)) follow(robot, way, round >= 4);
      }
      if (all_home) break;
    }
    return crowd_.moves();
  }

 private:
  static constexpr int home_toll = 14;  ///< About the moves that it takes to get past a robot that is home.

  bool is_home(int robot) const {
    return robot != Crowd::nobody && crowd_.cell_of(robot) == instance_.robots[robot].destination;
  }

  /// The cells after its own, by A* with a bucket for each cost. A cell with a robot that is not home costs
  /// `toll` more.
  std::vector<Cell> cheapest_way(int robot, int toll) {
    const Cell start = crowd_.cell_of(robot);
    const Cell goal = instance_.robots[robot].destination;
    costs_.fill(max_cells * (home_toll + 1));
    for (std::vector<Cell>& bucket : buckets_) bucket.clear();
    budget_.charge(300);
    int waiting = 0;
    const auto reach = [&](Cell cell, int cost) {
      costs_[cell] = cost;
      buckets_[(cost + manhattan(cell, goal)) % buckets_.size()].push_back(cell);
      ++waiting;
    };
    reach(start, 0);
    for (int level = manhattan(start, goal); waiting > 0 && level < costs_[goal]; ++level) {
      for (std::vector<Cell>& bucket = buckets_[level % buckets_.size()];
           !bucket.empty() && level < costs_[goal];) {
        const Cell cell = bucket.back();
        bucket.pop_back();
        --waiting;
        budget_.charge(21);
        for (const Direction direction : directions) {
          if (walls_.blocks(cell, direction)) continue;
          const Cell next = neighbour(cell, direction);
          const int other = crowd_.occupant(next);
          const int cost = costs_[cell] + 1 +
                           (other == Crowd::nobody ? 0
                            : is_home(other)       ? home_toll
                                                   : toll);
          if (cost >= costs_[next]) continue;
          before_[next] = cell;
          reach(next, cost);
        }
      }
    }
    std::vector<Cell> way;
    if (costs_[goal] == max_cells * (home_toll + 1)) return way;
    for (Cell cell = goal; cell != start; cell = before_[cell]) way.push_back(cell);
    std::reverse(way.begin(), way.end());
    return way;
  }

  bool is_free(const std::vector<Cell>& way) const {
    std::size_t free = 0;
    while (free < way.size() && crowd_.occupant(way[free]) == Crowd::nobody) ++free;
    return free == way.size();
  }

  /// Pushes others aside, or failing that swaps with them. Those that were home then step back.
  void follow(int robot, const std::vector<Cell>& way, bool may_push_all) {
    std::vector<int> displaced;
    for (const Cell next : way) {
      const Cell cell = crowd_.cell_of(robot);
      const int other = crowd_.occupant(next);
      const auto pushes_off = [&](bool spares_homes) {
        return crowd_.clear(
            next, [&](Cell at) { return at == cell || (spares_homes && is_home(crowd_.occupant(at))); });
      };
      if (is_home(other)) displaced.push_back(other);
      if (other == Crowd::nobody || (!is_home(other) && pushes_off(true))) {
        crowd_.move(robot, next);
      } else if (!crowd_.swap(robot, other)) {
        if (!may_push_all || !pushes_off(false)) break;
        crowd_.move(robot, next);
      }
    }
    for (; !displaced.empty(); displaced.pop_back()) {
      const std::vector<Cell> back = cheapest_way(displaced.back(), 1);
      if (!is_free(back)) continue;
      for (const Cell next : back) crowd_.move(displaced.back(), next);
    }
  }

  const Instance& instance_;
  const Walls& walls_;
  Budget& budget_;
  Crowd crowd_;
  std::array<int, max_cells> costs_{};
  std::array<Cell, max_cells> before_{};
  std::array<std::vector<Cell>, home_toll + 4> buckets_;
};

}  // namespace drover::detail
