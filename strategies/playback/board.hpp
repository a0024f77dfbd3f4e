#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <vector>

#include "core/instance.hpp"
#include "strategies/base/schedule.hpp"
#include "strategies/base/wall_hints.hpp"

namespace drover::detail {

inline std::vector<Cell> starts_of(const Instance& instance) {
  std::vector<Cell> cells(instance.robots.size());
  for (std::size_t robot = 0; robot < cells.size(); ++robot) cells[robot] = instance.robots[robot].start;
  return cells;
}

/// Walls as a bit mask for each row and column, to play a whole run in one pass over the robots.
class Board {
 public:
  explicit Board(const Walls& walls) {
    for (auto& lines : walls_) lines.fill(1U | 1U << walls.side());
    for_each_edge(walls.side(), [&](Cell cell, Direction direction) {
      if (walls.blocks(cell, direction)) toggle(cell, direction);
    });
  }

  /// Adds or removes the wall below a cell or to its right.
  void toggle(Cell cell, Direction forward) {
    if (forward == down) {
      walls_[0][column_of(cell)] ^= 2U << row_of(cell);
    } else {
      walls_[1][row_of(cell)] ^= 2U << column_of(cell);
    }
  }

  /// Moves the robots in `cells` through a run, and returns the steps that they made in all.
  int play(const Run& run, const std::vector<int>& groups, std::vector<Cell>& cells) {
    switch (run.direction) {
      case up:
        return play<up>(run, groups, cells);
      case down:
        return play<down>(run, groups, cells);
      case left:
        return play<left>(run, groups, cells);
      default:
        return play<right>(run, groups, cells);
    }
  }

  /// What `play` takes, in ticks.
  static std::int64_t cost_of_run(const std::vector<Cell>& cells) { return 45 + 19 * std::ssize(cells) / 4; }

 private:
  template <Direction direction>
  int play(const Run& run, const std::vector<int>& groups, std::vector<Cell>& cells) {
    constexpr bool vertical = is_vertical(direction);
    constexpr bool forward = offset_of(direction) > 0;
    std::array<std::uint32_t, stride> taken{};
    std::uint32_t lines = 0;
    for (std::size_t robot = 0; robot < cells.size(); ++robot) {
      const Cell cell = cells[robot];
      const int line = vertical ? column_of(cell) : row_of(cell);
      taken[line] |= 1U << (vertical ? row_of(cell) : column_of(cell));
      lines |= 1U << line;
      robot_at_[cell] = static_cast<std::uint8_t>(robot);
    }
    int steps = 0;
    for (; lines != 0; lines &= lines - 1) {
      const int line = std::countr_zero(lines);
      const std::uint32_t walls = walls_[vertical ? 0 : 1][line];
      int ahead = forward ? stride : -1;
      for (std::uint32_t rest = taken[line]; rest != 0;) {
        const int at = forward ? 31 - std::countl_zero(rest) : std::countr_zero(rest);
        rest ^= 1U << at;
        const int robot = robot_at_[vertical ? cell_at(at, line) : cell_at(line, at)];
        const int to_wall =
            forward ? std::countr_zero(walls >> (at + 1)) : std::countl_zero(walls << (31 - at));
        const int to_robot = (forward ? ahead - at : at - ahead) - 1;
        const int length = groups[robot] == run.group ? std::min(run.length, std::min(to_wall, to_robot)) : 0;
        ahead = forward ? at + length : at - length;
        cells[robot] += length * offset_of(direction);
        steps += length;
      }
    }
    return steps;
  }

  /// For columns, then rows: bit `i` is a wall before the line's cell `i`.
  std::array<std::array<std::uint32_t, stride>, 2> walls_{};
  std::array<std::uint8_t, max_cells> robot_at_{};
};

}  // namespace drover::detail
