#include "benchmarks/boards/families.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <set>
#include <vector>

namespace drover::benchmarks {
namespace {

std::vector<Cell> shuffled_cells(int side, Random& random) {
  std::vector<Cell> cells;
  cells.reserve(static_cast<std::size_t>(side) * side);
  for (int index = 0; index < side * side; ++index) cells.push_back(cell_at(index / side, index % side));
  random.shuffle(cells);
  return cells;
}

Instance scattered(const Walls& walls, int robots, Random& random) {
  const std::vector<Cell> starts = shuffled_cells(walls.side(), random);
  const std::vector<Cell> destinations = shuffled_cells(walls.side(), random);
  Instance instance{walls, {}};
  for (int robot = 0; robot < robots; ++robot)
    instance.robots.push_back({starts[robot], destinations[robot]});
  return instance;
}

/// Each flock is shifted by up to `shift` cells on both axes, and each of its robots by up to `jitter` more.
Instance flocks_on(const Walls& walls, int flocks, int size, int shift, int jitter, Random& random) {
  Instance instance{walls, {}};
  std::set<Cell> starts;
  std::set<Cell> destinations;
  const int side = walls.side();
  for (int flock = 1; flock <= flocks; ++flock) {
    const int rows = random.between(-shift, shift);
    const int columns = random.between(-shift, shift);
    while (instance.robot_count() < flock * size) {
      const int row = random.below(side);
      const Cell start = cell_at(row, random.below(side));
      const int to_row = row + rows + random.between(-jitter, jitter);
      const int to_column = column_of(start) + columns + random.between(-jitter, jitter);
      if (to_row < 0 || to_row >= side || to_column < 0 || to_column >= side) continue;
      if (starts.contains(start) || !destinations.insert(cell_at(to_row, to_column)).second) continue;
      starts.insert(start);
      instance.robots.push_back({start, cell_at(to_row, to_column)});
    }
  }
  random.shuffle(instance.robots);
  return instance;
}

Instance rooms(Random& random) {
  constexpr int room = 10;
  Walls walls;
  for (const Direction side : {down, right}) {
    for (int line = room - 1; line + 1 < max_side; line += room) {
      for (int first = 0; first < max_side; first += room) {
        const int door = first + random.below(room - 1);
        for (int along = first; along < first + room; ++along) {
          if (along != door && along != door + 1)
            walls.add(side == down ? cell_at(line, along) : cell_at(along, line), side);
        }
      }
    }
  }
  return scattered(walls, 40, random);
}

/// Single walls on a sixth of the edges. The first row stays open, and no cell is walled both above and to
/// its left, so all are connected.
Instance thicket(Random& random) {
  Walls walls(20);
  for (int row = 1; row < walls.side(); ++row) {
    for (int column = 1; column < walls.side(); ++column) {
      if (random.below(3) == 0) walls.add(cell_at(row, column), random.percent(50) ? up : left);
    }
  }
  return scattered(walls, 30, random);
}

Instance crossing(Random& random) {
  constexpr int side = 24;
  constexpr int depth = 6;
  Instance instance{Walls(side), {}};
  const auto banks = [&] {
    std::array<std::vector<Cell>, 2> both;
    for (const Cell cell : shuffled_cells(side, random)) {
      if (column_of(cell) < depth) both[0].push_back(cell);
      if (column_of(cell) >= side - depth) both[1].push_back(cell);
    }
    return both;
  };
  const auto starts = banks();
  const auto destinations = banks();
  for (int robot = 0; robot < 60; ++robot)
    instance.robots.push_back({starts[robot % 2][robot / 2], destinations[1 - robot % 2][robot / 2]});
  return instance;
}

/// The top left cells of squares that do not overlap.
std::vector<Cell> corners_of_squares(std::size_t count, int size, Random& random) {
  std::vector<Cell> corners;
  while (corners.size() < count) {
    const int row = random.between(0, max_side - size);
    const int column = random.between(0, max_side - size);
    const auto overlaps = [&](Cell other) {
      return std::abs(row_of(other) - row) < size && std::abs(column_of(other) - column) < size;
    };
    if (std::ranges::none_of(corners, overlaps)) corners.push_back(cell_at(row, column));
  }
  return corners;
}

Instance blocks(Random& random) {
  constexpr std::size_t count = 4;
  constexpr int size = 5;
  const std::vector<Cell> from = corners_of_squares(count, size, random);
  const std::vector<Cell> to = corners_of_squares(count, size, random);
  Instance instance{Walls(), {}};
  for (std::size_t block = 0; block < count; ++block) {
    for (int index = 0; index < size * size; ++index) {
      const auto beside = [&](Cell corner) {
        return cell_at(row_of(corner) + index / size, column_of(corner) + index % size);
      };
      instance.robots.push_back({beside(from[block]), beside(to[block])});
    }
  }
  random.shuffle(instance.robots);
  return instance;
}

Instance swap(Random& random) {
  constexpr int height = 7;
  constexpr int width = 6;
  const int left_row = random.between(0, max_side - height);
  const int right_row = random.between(0, max_side - height);
  const int left_column = random.between(0, 5);
  const int right_column = max_side - width - random.between(0, 5);
  Instance instance{Walls(), {}};
  for (int index = 0; index < height * width; ++index) {
    const Cell west = cell_at(left_row + index / width, left_column + index % width);
    const Cell east = cell_at(right_row + index / width, right_column + index % width);
    instance.robots.insert(instance.robots.end(), {{west, east}, {east, west}});
  }
  random.shuffle(instance.robots);
  return instance;
}

constexpr std::array all_families{
    Family{"flocks", "30x30, no walls, three flocks of 30 scattered robots, each shifted by up to 9 cells",
           [](Random& random) { return flocks_on(Walls(), 3, 30, 9, 0, random); }},
    Family{"dense", "12x12, no walls, 50 robots at random",
           [](Random& random) { return scattered(Walls(12), 50, random); }},
    Family{"rooms", "30x30 in nine rooms with doors two cells wide, 40 robots at random", rooms},
    Family{"herds", "30x30, no walls, two flocks of 50, shifted by up to 12 cells and each robot by 2 more",
           [](Random& random) { return flocks_on(Walls(), 2, 50, 12, 2, random); }},
    Family{"blocks", "30x30, no walls, four solid squares of 25 robots, each bound for another place",
           blocks},
    Family{"swap", "30x30, no walls, two solid blocks of 7x6 robots that swap sides", swap},
    Family{"crossing", "24x24, no walls, 60 robots that cross from the left and right quarters", crossing},
    Family{"thicket", "20x20 with single walls on a sixth of the edges, 30 robots at random", thicket},
};

}  // namespace

std::span<const Family> families() { return all_families; }

}  // namespace drover::benchmarks
