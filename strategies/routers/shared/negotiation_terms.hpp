#pragma once

#include <vector>

#include "strategies/base/parameters.hpp"
#include "strategies/routing/negotiation.hpp"

// The parameters of the routers that negotiate.
namespace drover::detail {

struct NegotiationTerms {
  RoundFormulas formulas;
  ProgressNumber edge_history;
  ProgressNumber cell_history;
  ProgressNumber history_decay;
  ProgressNumber rip_up_rate;
  ProgressNumber noise;
  ProgressNumber haste = Fixed(0);

  RoundRules at(const Features& now) const {
    return {.edge_history = edge_history(now),
            .cell_history = cell_history(now),
            .history_decay = history_decay(now),
            .rip_up_rate = rip_up_rate(now),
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
  const char* edge_history;
  const char* cell_history;
  const char* history_decay;
  const char* rip_up_rate;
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
      {number("edge_price",
              "What a route pays, in moves, for each robot with which it conflicts on an edge: one crosses "
              "it, and the other needs a wall there.",
              usual.edge_price, price),
       number("cell_price",
              "What a route pays, in moves, for each time step in which it shares a cell with another robot.",
              usual.cell_price, price),
       number("edge_lesson",
              "History cost: how much dearer an edge gets, in moves, each time two routes conflict on it.",
              usual.edge_history, history_cost),
       number("cell_lesson",
              "History cost: how much dearer a cell gets, in moves, each time two routes conflict in it.",
              usual.cell_history, history_cost),
       number("forgetting", "History decay: the share of all history costs that is lost in each round.",
              usual.history_decay, {0.001, 0.25, Scale::logarithmic}),
       number("unrest",
              "Rip-up rate: the chance that a robot with no conflict and no individual move is re-routed in "
              "a round anyway.",
              usual.rip_up_rate, {0, 1}),
       noise_parameter(usual.noise),
       number("settling",
              "The share of this stage's time that is kept for its last phase, in which prices climb until "
              "no conflict is left.",
              usual.settling, {0.02, 0.9}),
       primitives::share_parameter(usual.share),
       number("priority",
              "Robots with a higher value are re-routed earlier in each round. A lead of 1 or more makes "
              "that certain, and a smaller one likely.",
              "0", {-10, 10}),
       number("pressure",
              "The factor by which the last phase multiplies prices and history costs. Here `spent` runs "
              "from 0 to 1 over that phase.",
              "cool(1, 17)", {0.5, 60, Scale::logarithmic}),
       haste_parameter()});
  return own;
}
#endif

}  // namespace drover::detail
