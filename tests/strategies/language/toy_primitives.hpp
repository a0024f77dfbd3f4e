#pragma once

#include <vector>

#include "strategies/base/kinds.hpp"

// Primitives with every form of parameter. Their "plan" lists, as its groups, the numbers that they were
// given.
namespace drover::primitives {

struct ToyKind {
  static constexpr std::string_view name = "toy";
};
using Toy = Strategy<ToyKind, void(Context&, std::vector<int>&)>;

inline Solver toy_root(const Toy& first, const std::vector<Toy>& rest) {
  return [=](Context& context) {
    Plan plan;
    first(context, plan.groups);
    for (const Toy& toy : rest) toy(context, plan.groups);
    return plan;
  };
}

inline Toy toy_leaf() {
  return [](Context& /*context*/, std::vector<int>& seen) { seen.push_back(-1); };
}

/// Reads its numbers when a quarter of the budget is spent, for a robot at distance 7.
inline Toy toy_numbers(const Number& count, const ProgressNumber& heat, const RobotNumber& key,
                       const std::vector<Number>& runs) {
  return [=](Context& context, std::vector<int>& seen) {
    Features now = context.features;
    now.spent = 0.25;
    now.distance = 7;
    now.crowding = 3;
    now.conflicts = 0.3333;
    for (const Fixed value : {count(now), heat(now), key(now)}) seen.push_back(static_cast<int>(value.raw()));
    for (const Number& run : runs) seen.push_back(static_cast<int>(run(now).raw()));
  };
}

}  // namespace drover::primitives
