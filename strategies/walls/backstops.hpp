#pragma once

#include "strategies/base/kinds.hpp"
#include "strategies/walls/shared/favouring.hpp"

namespace drover::primitives {

inline WallTemplate backstops(const Number& runs, const Number& discount) {
  return [=](Context& context, const Setting& setting, const Schedule& schedule) {
    Walls walls(context.instance.side());
    for (int robot = 0; robot < context.instance.robot_count(); ++robot) {
      int wanted = runs(context.features).rounded();
      for (auto run = schedule.rbegin(); run != schedule.rend() && wanted > 0; ++run) {
        if (run->group != setting.groups[robot]) continue;
        walls.add(context.instance.robots[robot].destination, run->direction);
        --wanted;
      }
    }
    return favouring(context, walls, discount);
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration backstops_declaration = declare(
    "backstops", backstops,
    "Favours a wall behind each destination, which stops its robot there in the last runs.",
    {number("runs",
            "For how many of the group's last runs each destination gets a wall in that run's direction.",
            "1", {1, 3, Scale::integer}),
     detail::discount_parameter()});
#endif

}  // namespace drover::primitives
