#pragma once

#include "strategies/base/displacement.hpp"
#include "strategies/base/kinds.hpp"
#include "strategies/groupings/group_by.hpp"

namespace drover::primitives {

inline Grouping by_heading(const Number& axes) {
  const auto heading = [=](const Features& now) -> Fixed {
    const int used = axes(now).rounded();
    const auto [rows, columns] = displacement_of(*now.of.robot);
    return ((used & 1) != 0 && rows > 0 ? 1 : 0) + ((used & 2) != 0 && columns > 0 ? 2 : 0);
  };
  return group_by(heading, Fixed(4));
}

#ifdef DROVER_CATALOGUE
inline const Declaration by_heading_declaration =
    declare("by_heading", by_heading,
            "Robots that head the same way share a group, which then needs no steps the other way.",
            {number("axes",
                    "1 separates the robots that head up from those that head down, 2 left from right, and 3 "
                    "does both, for four groups.",
                    "1", {1, 3, Scale::integer})});
#endif

}  // namespace drover::primitives
