#pragma once

#include "strategies/base/kinds.hpp"
#include "strategies/pickers/shared/tournament.hpp"
#include "strategies/routing/routing.hpp"

namespace drover::primitives {

inline Picker costliest(const Number& sample) {
  return [=](Context& context, const Routing& routing) {
    return tournament(context, sample, [&](int robot) { return routing.route(robot).moves; });
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration costliest_declaration = declare(
    "costliest", costliest, "Draws a few robots at random, and picks the one with the most individual moves.",
    {number("sample", "The number of robots drawn; 1 picks any robot.", "5", {1, 20, Scale::integer})});
#endif

}  // namespace drover::primitives
