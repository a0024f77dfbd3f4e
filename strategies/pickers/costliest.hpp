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
inline const Declaration costliest_declaration =
    declare("costliest", costliest, "The robot with the most individual moves among a few drawn at random.",
            {number("sample", "How many are drawn; 1 picks any robot.", "5", {1, 20, Scale::integer})});
#endif

}  // namespace drover::primitives
