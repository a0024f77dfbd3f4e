#pragma once

#include "strategies/base/kinds.hpp"
#include "strategies/walls/shared/favouring.hpp"

namespace drover::primitives {

inline WallTemplate lanes(const Number& width, const Number& discount) {
  return [=](Context& context, const Setting& /*setting*/, const Schedule& /*schedule*/) {
    const int period = width(context.features).rounded();
    Walls walls(context.instance.side());
    for_each_edge(walls.side(), [&](Cell cell, Direction side) {
      const int line = side == down ? row_of(cell) : column_of(cell);
      const int along = side == down ? column_of(cell) : row_of(cell);
      if (line % period == period - 1 && along % period != 0) walls.add(cell, side);
    });
    return favouring(context, walls, discount);
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration lanes_declaration =
    declare("lanes", lanes,
            "Favours walls along a square lattice, with a gap in each side of each square, so that straight "
            "lanes stay open in both directions.",
            {number("width", "The side of a square, in cells.", "3", {2, 10, Scale::integer}),
             detail::discount_parameter()});
#endif

}  // namespace drover::primitives
