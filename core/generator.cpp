#include "core/generator.hpp"

#include <algorithm>
#include <cstdlib>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "core/contest_random.hpp"
#include "core/reach.hpp"
#include "core/segments.hpp"

namespace drover {
namespace {

using detail::ContestRandom;

constexpr int side = max_side;
constexpr int cell_count = side * side;
constexpr std::uint64_t seed_mask = 24;
constexpr int closest_lines = 5;

void require_within(const std::string& name, std::optional<int> value, int low, int high) {
  if (!value || (*value >= low && *value <= high)) return;
  throw std::invalid_argument(name + " must be from " + std::to_string(low) + " to " + std::to_string(high));
}

void shuffle(std::vector<Cell>& cells, ContestRandom& random) {
  for (int i = cell_count - 1; i > 0; --i) std::swap(cells[i], cells[random.between(0, i)]);
}

std::vector<Robot> draw_robots(int count, ContestRandom& random) {
  std::vector<Cell> cells(cell_count);
  for (int i = 0; i < cell_count; ++i) cells[i] = cell_at(i / side, i % side);
  std::vector<Robot> robots(count);
  shuffle(cells, random);
  for (int i = 0; i < count; ++i) robots[i].start = cells[i];
  shuffle(cells, random);
  for (int i = 0; i < count; ++i) robots[i].destination = cells[i];
  return robots;
}

struct DrawnSegment {
  Direction direction;
  int length;
  Cell start;

  /// The column that a vertical segment lies right of, or the row that a horizontal one lies below.
  int line() const { return is_vertical(direction) ? column_of(start) : row_of(start); }

  bool crowds(const DrawnSegment& other) const {
    return is_vertical(direction) == is_vertical(other.direction) &&
           std::abs(line() - other.line()) < closest_lines;
  }

  void add_to(Walls& walls) const {
    Cell cell = start;
    for (int i = 0; i < length; ++i, cell = neighbour(cell, direction)) {
      walls.add(cell, is_vertical(direction) ? right : down);
      if (walls.is_border(cell, direction)) break;
    }
  }
};

DrawnSegment draw_segment(ContestRandom& random) {
  const Direction direction = directions[random.between(0, 3)];
  const int length = random.between(10, 20);
  const auto draw_coordinate = [&random](bool along) {
    return along ? random.between(5, side - 5) : random.between(4, side - 6);
  };
  const int row = draw_coordinate(is_vertical(direction));
  const int column = draw_coordinate(!is_vertical(direction));
  return {direction, length, cell_at(row, column)};
}

Walls draw_walls(int count, ContestRandom& random) {
  Walls walls(side);
  std::vector<DrawnSegment> segments;
  while (std::ssize(segments) < count) {
    const DrawnSegment segment = draw_segment(random);
    const auto is_crowded = [&segment](const DrawnSegment& earlier) { return segment.crowds(earlier); };
    if (std::any_of(segments.begin(), segments.end(), is_crowded)) continue;
    segment.add_to(walls);
    segments.push_back(segment);
  }
  return walls;
}

}  // namespace

Instance generate(std::uint64_t seed, std::optional<int> robots, std::optional<int> segments) {
  require_within("K", robots, 1, max_robots);
  require_within("W", segments, 0, max_segments);
  ContestRandom random(seed ^ seed_mask);
  const int robot_count = robots.value_or(random.between(10, 100));
  const int segment_count = segments.value_or(random.between(0, 2));
  Instance instance{Walls(side), draw_robots(robot_count, random)};
  do {
    instance.walls = draw_walls(segment_count, random);
  } while (std::ssize(reachable_cells(instance.walls, 0)) < cell_count);
  return instance;
}

int count_segments(const Walls& walls) { return static_cast<int>(segments_of(walls).size()); }

}  // namespace drover
