#pragma once

#include "strategies/base/kinds.hpp"
#include "strategies/pickers/shared/tournament.hpp"
#include "strategies/routing/routing.hpp"

namespace drover::primitives {

inline Picker conflicted(const Number& sample) {
  return [=](Context& context, const Routing& routing) {
    return tournament(context, sample, [&](int robot) { return routing.features(robot).conflicts; });
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration conflicted_declaration = declare(
    "conflicted", conflicted,
    "Draws a few robots at random, and picks the one that ejection chains have ejected most often.",
    {number("sample", "The number of robots drawn; 1 picks any robot.", "3", {1, 20, Scale::integer})});
#endif

}  // namespace drover::primitives
