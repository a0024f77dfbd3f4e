#pragma once

// Written for the first release, with its paths and public names.
#include "strategies/engine/board.hpp"
#include "strategies/engine/favouring.hpp"
#include "strategies/kinds.hpp"

namespace drover::primitives {

inline WallTemplate old_stops(const Number& discount) {
  return [=](Context& context, const Setting& setting, const Schedule& schedule) {
    Walls walls(context.instance.side());
    Board board(context.instance.walls);
    std::vector<Cell> cells = starts_of(context.instance);
    for (const Run& run : schedule) {
      board.play(run, setting.groups, cells);
      walls.add(cells[0], run.direction);
    }
    return favouring(context, with_open_ways(context.instance.walls, walls), discount);
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration old_stops_declaration =
    declare("old_stops", old_stops, "Where the first robot turns.",
            {number("discount", "In moves.", "0.04", {0, 1})});
#endif

}  // namespace drover::primitives
