#pragma once

#include <vector>

#include "core/grid.hpp"

namespace drover {

/// A straight stretch of wall between cells.
struct Segment {
  Cell first = 0;
  Direction side = down;  ///< Of its cells: `down` or `right`.
  int length = 0;

  Direction along() const { return side == down ? right : down; }
  Cell last() const { return first + (length - 1) * offset_of(along()); }

  /// Whether a cell lies below or to the right of the segment's line.
  bool is_beyond(Cell cell) const {
    return side == down ? row_of(cell) > row_of(first) : column_of(cell) > column_of(first);
  }
};

inline std::vector<Segment> segments_of(const Walls& walls) {
  std::vector<Segment> segments;
  for (const Direction side : {down, right}) {
    for (int line = 0; line + 1 < walls.side(); ++line) {
      bool continues = false;
      for (int along = 0; along < walls.side(); ++along) {
        const Cell cell = side == down ? cell_at(line, along) : cell_at(along, line);
        if (walls.blocks(cell, side) && !continues) segments.push_back({cell, side});
        continues = walls.blocks(cell, side);
        if (continues) ++segments.back().length;
      }
    }
  }
  return segments;
}

}  // namespace drover
