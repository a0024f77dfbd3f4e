#pragma once

#include <memory>

// Written for the first release, in which this one header gave the whole router.
#include "strategies/kinds.hpp"

namespace drover::primitives {

inline Improver old_chains(const Number& share) {
  return [=](Context& context, Draft& draft) {
    const Allotment allotment(context, share(context.features));
    const auto routing = std::make_unique<Routing>(context, draft.setting);
    routing->load(draft);
    if (!routing->is_consistent()) return;
    Chain chain(context, *routing);
    while (!allotment.is_over()) {
      const Pick pick{context.random.below(routing->robot_count())};
      chain.attempt(pick, allowed_by(0, routing->moves(), context.random), ChainRules{});
    }
    draft = routing->draft();
    offer(context, drover::plan_of(context.instance, draft));
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration old_chains_declaration = declare("old_chains", old_chains, "Chains from any robot.",
                                                          {number("share", "Of the rest.", "1", {0, 1})});
#endif

}  // namespace drover::primitives
