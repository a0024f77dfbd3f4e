#pragma once

#include <algorithm>
#include <vector>

#include "core/segments.hpp"
#include "strategies/base/kinds.hpp"

namespace drover::primitives {

inline Grouping by_side(const Number& walls) {
  return [=](Context& context) {
    std::vector<Segment> segments = context.survey.segments;
    std::stable_sort(segments.begin(), segments.end(),
                     [](const Segment& a, const Segment& b) { return a.length > b.length; });
    segments.resize(std::min<std::size_t>(segments.size(), walls(context.features).rounded()));
    Groups groups;
    for (const Robot& robot : context.instance.robots) {
      int sides = 0;
      for (const Segment& segment : segments) sides = 2 * sides + (segment.is_beyond(robot.start) ? 1 : 0);
      groups.push_back(sides);
    }
    return groups;
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration by_side_declaration = declare(
    "by_side", by_side,
    "Robots that start on the same side of the given walls share a group, as they take the same way round.",
    {number("walls",
            "How many of the longest given walls divide the robots: 1 makes up to two groups, 2 up to four.",
            "1", {1, 2, Scale::integer})});
#endif

}  // namespace drover::primitives
