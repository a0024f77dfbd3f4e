#pragma once

#include <cstdint>

#include "strategies/base/kinds.hpp"
#include "strategies/routing/edge_facts.hpp"

namespace drover::primitives {

inline WallTemplate favour_by(const EdgeNumber& favour) {
  return [=](Context& context, const Setting& setting, const Schedule& schedule) {
    WallHints hints(context.instance.side());
    hints.bias.resize(detail::edge_count);
    EdgeFacts facts(context, setting, schedule);
    for_each_edge(context.instance.side(), [&](Cell cell, Direction side) {
      const Fixed value = favour(facts.features(cell, side));
      const int size = detail::dithered(value < 0 ? 0 - value : value, context.random);
      hints.bias[detail::edge_of(cell, side)] = static_cast<std::int8_t>(value < 0 ? -size : size);
      if (value > Fixed(0.25)) hints.favoured.add(cell, side);
    });
    return hints;
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration favour_by_declaration =
    declare("favour_by", favour_by,
            "A formula says for each edge how strongly routes should prefer it walled or open.",
            {number("favour",
                    "A value above 0 is what a route pays, in moves, to cross the edge; a value below 0 is "
                    "what it pays for a new wall there. `fixed` builds the walls whose value is above 0.25.",
                    "0", {-0.5, 0.5})});
#endif

}  // namespace drover::primitives
