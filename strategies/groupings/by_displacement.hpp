#pragma once

#include <algorithm>
#include <vector>

#include "strategies/base/displacement.hpp"
#include "strategies/base/kinds.hpp"

namespace drover::primitives {

inline Grouping by_displacement(const Number& radius) {
  return [=](Context& context) {
    const int reach = radius(context.features).rounded();
    std::vector<Displacement> founders;
    Groups groups;
    for (const Robot& robot : context.instance.robots) {
      const Displacement own = displacement_of(robot);
      const auto is_near = [&](Displacement founder) {
        return detail::squared_gap(own, founder) <= reach * reach;
      };
      groups.push_back(
          static_cast<int>(std::find_if(founders.begin(), founders.end(), is_near) - founders.begin()));
      if (groups.back() == std::ssize(founders)) founders.push_back(own);
    }
    return groups;
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration by_displacement_declaration =
    declare("by_displacement", by_displacement,
            "Leader clustering of displacements, the vectors from start to destination: a robot joins the "
            "first group whose first robot has a displacement near its own, or starts a new group.",
            {number("radius",
                    "The largest Euclidean distance between two displacements that counts as near, in cells.",
                    "30", {12, 60, Scale::integer})});
#endif

}  // namespace drover::primitives
