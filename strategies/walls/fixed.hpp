#pragma once

#include "strategies/base/kinds.hpp"
#include "strategies/playback/wall_sets.hpp"

namespace drover::primitives {

inline WallTemplate fixed(const WallTemplate& of) {
  return [=](Context& context, const Setting& setting, const Schedule& schedule) {
    const WallHints wanted = of(context, setting, schedule);
    WallHints hints(context.instance.side());
    hints.fixed =
        detail::with_open_ways(context.instance.walls, detail::joined(wanted.fixed, wanted.favoured));
    context.budget.charge(25'000);
    return hints;
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration fixed_declaration =
    declare("fixed", fixed,
            "Builds a template's walls outright instead of making them cheaper, except any that would cut "
            "the board apart.",
            {part("of", "The template whose walls are built.", "backstops()")});
#endif

}  // namespace drover::primitives
