#pragma once

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

#include "strategies/base/kinds.hpp"
#include "strategies/base/parameters.hpp"
#include "strategies/solvers/shared/parameters.hpp"
#include "strategies/solvers/shared/solving.hpp"

namespace drover::detail {

/// The drafts that are still in a knockout, the best first.
class Field {
 public:
  Field(Context& context, const Improver& bout) : context_(context), bout_(bout) {}

  int size() const { return static_cast<int>(entrants_.size()); }
  Draft& leader() { return entrants_.front().draft; }

  /// Takes the entrant in after its first bout.
  void enter(Routed entrant) {
    fight(entrant);
    entrants_.push_back(std::move(entrant));
    sort();
  }

  /// Gives the best `count` equal parts of the enclosing time slice, and drops the others.
  void play_round(int count) {
    entrants_.erase(entrants_.begin() + count, entrants_.end());
    for (int index = 0; index < count; ++index) {
      const Allotment turn(context_, Fixed(1) / (count - index));
      fight(entrants_[index]);
    }
    sort();
  }

 private:
  /// A draft with conflicts keeps the score of its router, which includes the walk home.
  void fight(Routed& entrant) {
    bout_(context_, entrant.draft);
    if (context_.budget.spent() >= context_.budget.limit()) return;
    const auto routing = std::make_unique<Routing>(context_, entrant.draft.setting);
    routing->load(entrant.draft);
    if (routing->is_consistent()) entrant.score = routing->length();
  }

  void sort() {
    std::stable_sort(entrants_.begin(), entrants_.end(),
                     [](const Routed& a, const Routed& b) { return a.score < b.score; });
  }

  Context& context_;
  const Improver& bout_;
  std::vector<Routed> entrants_;
};

}  // namespace drover::detail

namespace drover::primitives {

inline Solver knockout(const Grouping& groups, const Order& order, const Scheduler& schedule,
                       const WallTemplate& walls, const Router& router, const std::vector<Improver>& improve,
                       const Improver& bout, const Number& turn, const Number& opening,
                       const Number& survival, const Number& share) {
  return [=](Context& context) {
    constexpr std::int64_t ticks_per_millisecond = 1000 * Budget::ticks_per_unit;
    constexpr int most_entrants = 64;
    const Features& features = context.features;
    const Setting setting = detail::begin_solving(context, groups, order);
    const std::vector<Schedule> schedules = detail::proposals(context, schedule, setting);
    const auto stages = context.stages.size();
    const auto route = [&](int rank) {
      const Schedule& entry = schedules[rank % schedules.size()];
      return router(context, {setting.groups, setting.order, walls(context, setting, entry)}, entry);
    };

    const std::int64_t turns = opening(features).of(context.deadline - context.budget.spent()) /
                               turn(features).of(ticks_per_millisecond);
    const int entrants = static_cast<int>(std::min<std::int64_t>(turns, most_entrants));
    detail::Field field(context, bout);
    if (entrants > 1) {
      const Allotment first_round(context, opening(features));
      for (int rank = 0; rank < entrants && !first_round.is_over(); ++rank) {
        const Allotment own(context, Fixed(1) / (entrants - rank));
        field.enter(route(rank));
      }
    }
    {
      const auto survivors = [&](int count) {
        return std::min(count - 1, (survival(features) * count).rounded());
      };
      int rounds = 0;
      for (int count = survivors(field.size()); count > 1; count = survivors(count)) ++rounds;
      for (const Allotment later(context, share(features)); rounds > 0 && !later.is_over(); --rounds) {
        const Allotment round(context, Fixed(1) / rounds);
        field.play_round(survivors(field.size()));
      }
    }
    Draft draft = field.size() > 0 ? field.leader() : route(0).draft;
    context.stages.resize(stages);
    context.end_stage("knockout");
    for (const Improver& improver : improve) improver(context, draft);
    return detail::finish_solving(context, setting);
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration knockout_declaration = declare(
    "knockout", knockout,
    "As `pipeline`, but with successive halving: several schedules, the entrants, are routed and improved in "
    "rounds. After each round only the best go on, until one is left. If the budget is too small for two "
    "entrants, it acts as `pipeline`.",
    {detail::groups_parameter(), detail::order_parameter(),
     part("schedule",
          "Proposes the entrants, the best first. If there is time for more, the list is used again.",
          "fit()"),
     detail::walls_parameter(), part("router", "Finds each entrant's first routes.", "negotiate()"),
     list("improve", "The improvers that shorten the plan of the winner, one after the other.", "[reroute()]",
          0, 6),
     part("bout", "The improver that works on each entrant in each round.", "reroute(heat = 0.24)"),
     number("turn",
            "What each entrant gets in the first round, in milliseconds or thousands of work units. This "
            "sets the number of entrants, at most 64.",
            "0.8 * robots", {5, 500, Scale::logarithmic}),
     number("opening", "The share of the remaining budget that the first round gets.", "0.5", {0, 0.9}),
     number("survival", "The share of the entrants that go on after a round.", "0.4", {0.05, 0.8}),
     number("share", "The share of the budget left after the first round that all later rounds get together.",
            "0.55", {0, 1})});
#endif

}  // namespace drover::primitives
