#pragma once

#include "strategies/base/context.hpp"
#include "strategies/base/wall_hints.hpp"
#include "strategies/kernel/pricing.hpp"

namespace drover {

/// Hints that make a template's walls cheaper than others by `discount` moves.
inline WallHints favouring(Context& context, const Walls& walls, const Number& discount) {
  WallHints hints(walls.side());
  hints.favoured = walls;
  hints.discount = (discount(context.features) * detail::move_price).rounded();
  context.budget.charge(3'000);
  return hints;
}

#ifdef DROVER_CATALOGUE
namespace detail {

inline ParameterDeclaration discount_parameter() {
  return primitives::number(
      "discount", "How much cheaper the template's walls are for a route than new walls elsewhere, in moves.",
      "0.04", {0, 1});
}

}  // namespace detail
#endif

}  // namespace drover
