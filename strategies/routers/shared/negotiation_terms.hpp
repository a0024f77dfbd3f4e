#pragma once

#include <vector>

#include "strategies/base/parameters.hpp"
#include "strategies/routing/negotiation.hpp"

// The parameters of the routers that negotiate.
namespace drover::detail {

struct NegotiationTerms {
  RoundFormulas formulas;
  ProgressNumber edge_lesson;
  ProgressNumber cell_lesson;
  ProgressNumber forgetting;
  ProgressNumber unrest;
  ProgressNumber noise;
  ProgressNumber haste = Fixed(0);

  RoundRules at(const Features& now) const {
    return {.edge_lesson = edge_lesson(now),
            .cell_lesson = cell_lesson(now),
            .forgetting = forgetting(now),
            .unrest = unrest(now),
            .noise = noise(now),
            .formulas = &formulas,
            .spent = now.spent,
            .haste = haste(now)};
  }
};

#ifdef DROVER_CATALOGUE
struct NegotiationDefaults {
  const char* edge_price;
  const char* cell_price;
  const char* edge_lesson;
  const char* cell_lesson;
  const char* forgetting;
  const char* unrest;
  const char* noise;
  const char* settling;
  const char* share;
};

/// A router's `own` parameters, and then those of negotiation.
inline std::vector<ParameterDeclaration> negotiation_parameters(const NegotiationDefaults& usual,
                                                                std::vector<ParameterDeclaration> own = {}) {
  using primitives::number;
  constexpr Range price{0.01, 2, Scale::logarithmic};
  constexpr Range history_cost{0.001, 0.5, Scale::logarithmic};
  own.insert(
      own.end(),
      {number("edge_price", "For each robot that needs an edge the other way.", usual.edge_price, price),
       number("cell_price", "For each slot in a cell with another robot.", usual.cell_price, price),
       number("edge_lesson", "What a conflict adds to the price of its edge.", usual.edge_lesson,
              history_cost),
       number("cell_lesson", "What a conflict adds to the price of its cell.", usual.cell_lesson,
              history_cost),
       number("forgetting", "The share of those additions that is forgotten in a round.", usual.forgetting,
              {0.001, 0.25, Scale::logarithmic}),
       number("unrest", "The chance that a robot with no conflict and no move takes its turn.", usual.unrest,
              {0, 1}),
       noise_parameter(usual.noise),
       number("settling", "The part of the share that is kept for pricing the last conflicts out.",
              usual.settling, {0.02, 0.9}),
       primitives::share_parameter(usual.share),
       number(
           "priority",
           "In each round the highest take their turns first. A difference below 1 only makes that likely.",
           "0", {-10, 10}),
       number("pressure", "By which settling multiplies prices and lessons, as its own time runs.",
              "cool(1, 17)", {0.5, 60, Scale::logarithmic}),
       haste_parameter()});
  return own;
}
#endif

}  // namespace drover::detail
