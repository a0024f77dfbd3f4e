#pragma once

#include <memory>

#include "strategies/routing/ejection_chain.hpp"
#include "strategies/routing/negotiation.hpp"

// How an improver takes up a draft, and hands back a better one.
namespace drover {

/// A consistent routing of a draft, for an improver to work on; null if the time slice is too short for one.
inline std::unique_ptr<Routing> consistent_routing(Context& context, Draft& draft,
                                                   const Allotment& allotment) {
  if (allotment.is_over()) return nullptr;
  auto routing = std::make_unique<Routing>(context, draft.setting);
  routing->load(draft);
  if (routing->is_consistent()) return routing;
  const bool settled = detail::Negotiation(context, *routing).settle({}, allotment);
  draft = routing->snapshot();
  if (!settled) return nullptr;
  routing->offer_if_better();
  return routing;
}

/// Makes a consistent routing the draft, if it is shorter than the draft, which is consistent too.
inline void keep_if_shorter(Context& context, const Routing& routing, Draft& draft) {
  if (routing.length() >= draft.length()) return;
  draft = routing.snapshot();
  context.budget.charge(100 * routing.robot_count());
  routing.offer_if_better();
}

}  // namespace drover
