#pragma once

#include <vector>

#include "strategies/base/kinds.hpp"
#include "strategies/base/parameters.hpp"
#include "strategies/walls/shared/favouring.hpp"

namespace drover::primitives {

inline WallTemplate from_routes(const Router& router, const Number& users, const Number& discount,
                                const Number& share) {
  return [=](Context& context, const Setting& setting, const Schedule& schedule) {
    const Allotment allotment(context, share(context.features));
    const Draft pilot = router(context, setting, schedule).draft;
    std::vector<int> stoppers(detail::edge_count);
    for (const Route& route : pilot.routes) {
      for (const detail::Edge edge : route.stops) ++stoppers[edge];
    }
    const int enough = users(context.features).rounded();
    Walls walls(context.instance.side());
    for_each_edge(walls.side(), [&](Cell cell, Direction side) {
      if (stoppers[detail::edge_of(cell, side)] >= enough) walls.add(cell, side);
    });
    return favouring(context, walls, discount);
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration from_routes_declaration =
    declare("from_routes", from_routes,
            "Routes the robots once, briefly, and favours the walls at which several of them stopped.",
            {part("router", "Makes that routing.", "negotiate(share = 1)"),
             number("users", "How many robots must have stopped at a wall.", "2", {1, 5, Scale::integer}),
             detail::discount_parameter(), share_parameter("0.1")});
#endif

}  // namespace drover::primitives
