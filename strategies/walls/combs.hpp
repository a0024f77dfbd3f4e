#pragma once

#include "strategies/base/kinds.hpp"
#include "strategies/walls/shared/favouring.hpp"

namespace drover::primitives {

inline WallTemplate combs(const Number& spacing, const Number& length, const Number& discount) {
  return [=](Context& context, const Setting& /*setting*/, const Schedule& /*schedule*/) {
    const int period = spacing(context.features).rounded();
    const int tooth = length(context.features).rounded();
    Walls walls(context.instance.side());
    for_each_edge(walls.side(), [&](Cell cell, Direction side) {
      const int line = side == down ? row_of(cell) : column_of(cell);
      const int along = side == down ? column_of(cell) : row_of(cell);
      if (line % period == period - 1 && (along < tooth || along >= walls.side() - tooth))
        walls.add(cell, side);
    });
    return favouring(context, walls, discount);
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration combs_declaration =
    declare("combs", combs,
            "Favours short walls that stand out from the four borders like the teeth of a comb, so that "
            "robots which run along a border do not all pile up in a corner.",
            {number("spacing", "The distance between two teeth, in cells.", "4", {2, 15, Scale::integer}),
             number("length", "The length of a tooth, in cells.", "2", {1, 8, Scale::integer}),
             detail::discount_parameter()});
#endif

}  // namespace drover::primitives
