#pragma once

#include <array>
#include <cstdint>

namespace drover {

inline constexpr int max_side = 30;
inline constexpr int max_robots = 128;

/// Rows lie 32 cells apart on every board, so that a row is a whole number of vectors.
inline constexpr int stride = 32;
inline constexpr int max_cells = max_side * stride;

/// A cell's index: `row * stride + column`.
using Cell = int;

constexpr Cell cell_at(int row, int column) { return row * stride + column; }
constexpr int row_of(Cell cell) { return cell >> 5; }
constexpr int column_of(Cell cell) { return cell & (stride - 1); }

enum Direction : std::uint8_t { up, down, left, right };
inline constexpr std::array<Direction, 4> directions{up, down, left, right};

constexpr Direction opposite(Direction direction) { return static_cast<Direction>(direction ^ 1); }
constexpr bool is_vertical(Direction direction) { return direction < left; }
constexpr char letter_of(Direction direction) { return "UDLR"[direction]; }

/// What a move in `direction` adds to a cell's index.
constexpr int offset_of(Direction direction) {
  const int length = is_vertical(direction) ? stride : 1;
  return (direction & 1) != 0 ? length : -length;
}

/// The next cell; meaningful only where the border does not lie between.
constexpr Cell neighbour(Cell cell, Direction direction) { return cell + offset_of(direction); }

constexpr int manhattan(Cell a, Cell b) {
  const int rows = row_of(a) - row_of(b);
  const int columns = column_of(a) - column_of(b);
  return (rows < 0 ? -rows : rows) + (columns < 0 ? -columns : columns);
}

/// The walls of a square board. The border always blocks.
class Walls {
 public:
  explicit Walls(int side = max_side) : side_(side) {
    for (int i = 0; i < side; ++i) {
      mark(cell_at(0, i), up);
      mark(cell_at(side - 1, i), down);
      mark(cell_at(i, 0), left);
      mark(cell_at(i, side - 1), right);
    }
  }

  int side() const { return side_; }
  bool contains(Cell cell) const { return cell >= 0 && row_of(cell) < side_ && column_of(cell) < side_; }
  bool blocks(Cell cell, Direction direction) const { return (sides_[cell] >> direction & 1) != 0; }

  bool is_border(Cell cell, Direction direction) const {
    const int along = is_vertical(direction) ? row_of(cell) : column_of(cell);
    return along == ((direction & 1) != 0 ? side_ - 1 : 0);
  }

  void add(Cell cell, Direction direction) {
    if (is_border(cell, direction)) return;
    mark(cell, direction);
    mark(neighbour(cell, direction), opposite(direction));
  }

  void remove(Cell cell, Direction direction) {
    if (is_border(cell, direction)) return;
    clear(cell, direction);
    clear(neighbour(cell, direction), opposite(direction));
  }

  bool operator==(const Walls&) const = default;

 private:
  void mark(Cell cell, Direction direction) { sides_[cell] |= static_cast<std::uint8_t>(1U << direction); }
  void clear(Cell cell, Direction direction) {
    sides_[cell] &= static_cast<std::uint8_t>(~(1U << direction));
  }

  int side_;
  std::array<std::uint8_t, max_cells> sides_{};
};

}  // namespace drover
