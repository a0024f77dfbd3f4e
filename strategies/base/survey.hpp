#pragma once

#include <algorithm>
#include <vector>

#include "core/bound.hpp"
#include "core/budget.hpp"
#include "core/segments.hpp"
#include "strategies/base/displacement.hpp"
#include "strategies/base/distances.hpp"
#include "strategies/base/features.hpp"

namespace drover {

/// What is worked out about an instance once, for all primitives.
struct Survey {
  Survey(const Instance& instance, Budget& budget)
      : segments(segments_of(instance.walls)),
        needs(instance.robots.size()),
        ways_home(needs.size()),
        robots(needs.size()) {
    int detours = 0;
    int distances = 0;
    Needs largest{};
    for (int index = 0; index < instance.robot_count(); ++index) {
      const Robot& robot = instance.robots[index];
      needs[index] = needs_of(instance.walls, robot);
      ways_home[index] = detail::distances_to(instance.walls, robot.destination, budget);
      const int detour = ways_home[index][robot.start] - manhattan(robot.start, robot.destination);
      detours += detour;
      distances += ways_home[index][robot.start];
      budget.charge(detour > 0 ? 30'000 : 1'000);
      for (const Direction direction : directions)
        largest[direction] = std::max(largest[direction], needs[index][direction]);
    }
    bound = largest[up] + largest[down] + largest[left] + largest[right];
    features.robots = instance.robot_count();
    features.bound = bound;
    features.mean_detour = Fixed(detours) / instance.robot_count();
    features.side = instance.side();
    features.density = features.robots / (instance.side() * instance.side());
    features.mean_distance = Fixed::from_raw(distances * Fixed::one / instance.robot_count());
    features.clustering = clustering_of(instance, (distances - detours) / (4 * instance.robot_count()));
    features.budget = Fixed::from_raw(budget.limit() / (1000 * Budget::ticks_per_unit / Fixed::one));
    features.segments = static_cast<int>(segments.size());
    for (const Segment& segment : segments) features.wall_length = features.wall_length + segment.length;
    for (int robot = 0; robot < instance.robot_count(); ++robot) robots[robot] = features_of(instance, robot);
  }

  int bound = 0;
  Features features;
  std::vector<Segment> segments;  ///< Of the given walls.
  std::vector<Needs> needs;
  std::vector<Distances> ways_home;  ///< By robot, round the given walls.
  std::vector<Features> robots;      ///< Each robot's features before it has a route.

 private:
  static Fixed clustering_of(const Instance& instance, int radius) {
    const std::int64_t count = instance.robot_count();
    std::int64_t alike = 0;
    for (int robot = 0; robot < count; ++robot) {
      const Displacement own = displacement_of(instance.robots[robot]);
      for (int other = 0; other < robot; ++other)
        alike += detail::gap_between(own, displacement_of(instance.robots[other])) <= radius ? 1 : 0;
    }
    const std::int64_t pairs = count * (count - 1) / 2;
    return pairs == 0 ? 1 : Fixed::from_raw(alike * Fixed::one / pairs);
  }

  Features features_of(const Instance& instance, int index) const {
    const Robot& robot = instance.robots[index];
    const int row = row_of(robot.destination);
    const int column = column_of(robot.destination);
    const auto is_near = [&](const Robot& other) {
      return manhattan(other.start, robot.start) <= 3 || manhattan(other.destination, robot.destination) <= 3;
    };
    Features own = features;
    own.distance = ways_home[index][robot.start];
    own.detour = own.distance - manhattan(robot.start, robot.destination);
    own.crowding =
        static_cast<int>(std::count_if(instance.robots.begin(), instance.robots.end(), is_near)) - 1;
    own.rim = std::min({row, column, instance.side() - 1 - row, instance.side() - 1 - column});
    own.conflicts = 1;
    own.of.robot = &robot;
    return own;
  }
};

}  // namespace drover
