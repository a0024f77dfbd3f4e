#pragma once

#include "strategies/base/kinds.hpp"
#include "strategies/walls/shared/favouring.hpp"

namespace drover::detail {

/// Walls across `outward`, each one cell further out and further `aside`, as far as the board goes.
inline void add_stairs(Walls& walls, Cell cell, Direction outward, Direction aside, int stairs) {
  for (; stairs > 0 && !walls.is_border(cell, outward); --stairs) {
    cell = neighbour(cell, outward);
    walls.add(cell, outward);
    if (walls.is_border(cell, aside)) return;
    cell = neighbour(cell, aside);
  }
}

}  // namespace drover::detail

namespace drover::primitives {

inline WallTemplate funnels(const Number& length, const Number& discount) {
  return [=](Context& context, const Setting& /*setting*/, const Schedule& /*schedule*/) {
    Walls walls(context.instance.side());
    for (const Segment& segment : context.survey.segments) {
      for (const Direction outward : {segment.along(), opposite(segment.along())}) {
        const Cell tip = outward == segment.along() ? segment.last() : segment.first;
        const int stairs = length(context.features).rounded();
        detail::add_stairs(walls, tip, outward, opposite(segment.side), stairs);
        detail::add_stairs(walls, neighbour(tip, segment.side), outward, segment.side, stairs);
      }
    }
    return favouring(context, walls, discount);
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration funnels_declaration =
    declare("funnels", funnels,
            "Favours stairs of walls that fan out from both ends of each given wall. They stop the robots "
            "that go round it in different lanes, so that these do not queue in one.",
            {number("length", "The number of walls in each flight of stairs.", "4", {1, 10, Scale::integer}),
             detail::discount_parameter()});
#endif

}  // namespace drover::primitives
