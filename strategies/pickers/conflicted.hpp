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
    "conflicted", conflicted, "The robot that has been evicted most often among a few drawn at random.",
    {number("sample", "How many are drawn.", "3", {1, 20, Scale::integer})});
#endif

}  // namespace drover::primitives
