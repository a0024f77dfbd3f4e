#pragma once

#include <algorithm>
#include <memory>
#include <vector>

#include "strategies/routing/routing.hpp"

namespace drover {

/// One edge after another: what an `EdgeNumber` reads. Maps of the board are made when they are first needed.
class EdgeFacts {
 public:
  struct Use {
    Fixed crossings;
    Fixed stops;
  };

  EdgeFacts(Context& shared, const Setting& setting, const Schedule& schedule)
      : context(shared), setting_(setting), schedule_(schedule) {}

  /// Of the edge below a cell or to its right, as `for_each_edge` gives it. They are valid until the next
  /// call.
  Features features(Cell cell, Direction side) {
    cell_ = cell;
    side_ = side;
    Features now = context.features;
    now.of.edge = this;
    context.budget.charge(15);
    return now;
  }

  Cell cell() const { return cell_; }
  Direction side() const { return side_; }

  int border_ahead() const {
    const int line = (side_ == down ? row_of(cell_) : column_of(cell_)) + 1;
    return std::min(line, context.instance.side() - line);
  }

  int border_beside() const {
    const int lane = side_ == down ? column_of(cell_) : row_of(cell_);
    return std::min(lane, context.instance.side() - 1 - lane);
  }

  int wall_gap() {
    if (wall_gaps_.empty()) map_wall_gaps();
    return std::min(wall_gaps_[cell_], wall_gaps_[neighbour(cell_, side_)]);
  }

  /// The robots whose `place` is within `reach` of either side.
  int count_near(Cell Robot::*place, int reach) const {
    int count = 0;
    for (const Robot& robot : context.instance.robots) {
      const int gap =
          std::min(manhattan(robot.*place, cell_), manhattan(robot.*place, neighbour(cell_, side_)));
      count += gap <= reach ? 1 : 0;
    }
    context.budget.charge(context.instance.robot_count());
    return count;
  }

  Use lone_use() {
    if (lone_uses_.empty()) route_alone();
    return lone_uses_[detail::edge_of(cell_, side_)];
  }

  Context& context;

 private:
  void map_wall_gaps() {
    constexpr int far = 20;
    const Walls& walls = context.instance.walls;
    wall_gaps_.assign(max_cells, far);
    for_each_edge(walls.side(), [&](Cell cell, Direction side) {
      if (walls.blocks(cell, side)) wall_gaps_[cell] = wall_gaps_[neighbour(cell, side)] = 0;
    });
    for (int pass = 0; pass < far; ++pass) {
      for_each_edge(walls.side(), [&](Cell cell, Direction side) {
        int& near = wall_gaps_[cell];
        int& beyond = wall_gaps_[neighbour(cell, side)];
        near = std::min(near, beyond + 1);
        beyond = std::min(beyond, near + 1);
      });
    }
    context.budget.charge(60'000);
  }

  /// A lone robot has many routes that are equally good, so this takes the mean of two.
  void route_alone() {
    constexpr int draws = 2;
    lone_uses_.resize(detail::edge_count);
    const auto routing = std::make_unique<Routing>(context, setting_);
    routing->start(schedule_);
    const Allotment allotment(context, 0.2);
    Route route;
    for (int turn = 0; turn < draws * routing->robot_count() && !allotment.is_over(); ++turn) {
      if (!routing->search(turn % routing->robot_count(), {}, route)) continue;
      for (const detail::Edge edge : route.crossings)
        lone_uses_[edge].crossings = lone_uses_[edge].crossings + Fixed(1) / draws;
      for (const detail::Edge edge : route.stops)
        lone_uses_[edge].stops = lone_uses_[edge].stops + Fixed(1) / draws;
    }
  }

  const Setting& setting_;
  const Schedule& schedule_;
  Cell cell_ = 0;
  Direction side_ = down;
  std::vector<int> wall_gaps_;
  std::vector<Use> lone_uses_;
};

}  // namespace drover
