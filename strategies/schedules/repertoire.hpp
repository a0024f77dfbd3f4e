#pragma once

#include <algorithm>
#include <array>
#include <string_view>
#include <vector>

#include "strategies/base/kinds.hpp"
#include "strategies/schedules/shared/parameters.hpp"
#include "strategies/scheduling/shape.hpp"

namespace drover::detail {

/// Directions and weights, the best shape first, as `./run benchmark repertoire` prints them.
// clang-format off
inline constexpr std::array<std::string_view, 32> bred_shapes{
    "D1L6D7R3U5R18U13L1D15L17U11R1D2R6D3L1",
    "D1L2U7R17D12L1U17L21D3R6D8R5U3L1",
    "D1L3U6R14D12L4U16L20D3R5D9R6U4L1",
    "D2L5D5R2U5R16U13L1D13L19U10R1D2R9D3L1",
    "D1L2D7R5U5R12U11L5D13L17U9R2D2R6D2L1",
    "D1L3U6R14D15L3U14L19D3R6D7R5U4L1",
    "D1L7U13R12D4L13D17R2U3R10U9L4D1",
    "D2L1U6R17D16L4U16L17D1R5D11R4U4L1",
    "D1L5D7R3U5R11U12L1D14L21U12R2D2R6D2L1",
    "D1L3U6R15D13L4U15L19D1R8D8R2U4L1",
    "D1L3U7R16D14L3U15L16D4R7D8R3U3L1",
    "D1L4D7R8U6R12U10L1D16L19U9R1D2R5D2L1",
    "D1L3D7R3U4R15U10L3D11L21U7R2D2R8D2L1",
    "D1L3D7R1U5R17U10L1D15L18U9R9D3L2",
    "D1L5U6R15D13L2U15L17D1R7D12R4U5L1",
    "D2L4D6R3U5R14U10L1D14L16U11R2D2R8D2L1",
    "D1L4D7R5U5R11U11L1D16L19U11R1D3R6D1L1",
    "D1L3D6R3U4R13U12L2D11L19U9R2D2R7D2L1",
    "D1L3D8R2U5R11U11L2D13L19U8R2D4R6D1L1",
    "D1L6U7R13D15L2U16L17D1R7D12R4U4L1",
    "D1L7U6R15D13L1U14L17D3R2D9R6U2L1U1L1",
    "D1L1D2R11U8L4U8L13D2R13D18L5U7R4D1",
    "D1L5U5R18D12L1U16L13D3R3D8R6U3L1U1L1",
    "D1L2U5R13D13L3U16L20D3R5D8R8U6L1",
    "D1L2U5R16D12L4U13L20D3R5D8R6U5L1",
    "D1L4D6R6U5R14U12L3D13L17U10R1D2R8D1L1",
    "D1L4U7R16D14L2U15L20D2R7D7R4U1L1U2L1",
    "D1L4D7R2U4R17U12L1D17L23U10R9D2L1",
    "D1L6D7R3U6R11U12L1D15L20U9R8D4L1",
    "D1L8D8R2U5R18U11L1D14L13U9R5D2R1D1L1",
    "D1L2U6R14D16L1U16L20D2R9D9R4U3L1U2L1",
    "D1L3U9R14D14L3U13L18D5R4D6R7U6L2",
};
// clang-format on

inline Shape shape_of(std::string_view text) {
  Shape shape;
  for (const char letter : text) {
    for (const Direction direction : directions) {
      if (letter == letter_of(direction)) shape.push_back({direction, 0});
    }
    if (letter >= '0' && letter <= '9') shape.back().length = 10 * shape.back().length + (letter - '0');
  }
  return shape;
}

}  // namespace drover::detail

namespace drover::primitives {

inline Scheduler repertoire(const Number& count, const Number& slack) {
  return [=](Context& context, const Setting& setting) {
    std::vector<Schedule> schedules(
        std::clamp<int>(count(context.features).rounded(), 1, detail::bred_shapes.size()));
    for (std::size_t rank = 0; rank < schedules.size(); ++rank) {
      schedules[rank] = sized(context, detail::shape_of(detail::bred_shapes[rank]), setting.groups,
                              slack(context.features).rounded());
    }
    return schedules;
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration repertoire_declaration = declare(
    "repertoire", repertoire,
    "Proposes schedules from a fixed list of 32 shapes, which `sift` found on many crowded boards of the "
    "contest. Most spiral out and back in, with a short sidestep in the middle.",
    {number("count", "The number of shapes to propose, the best first.", "16", {1, 32, Scale::integer}),
     detail::slack_parameter()});
#endif

}  // namespace drover::primitives
