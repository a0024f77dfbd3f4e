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

  /// Gives the best `count` equal parts of the enclosing allotment, and drops the others.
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
    "As `pipeline`, but several schedules are routed and improved side by side. After each round the best go "
    "on from where they are, until one is left. With no time for two entrants it is `pipeline`.",
    {detail::groups_parameter(), detail::order_parameter(),
     part("schedule", "The entrants are the first proposals, taken again if they run out.", "fit()"),
     detail::walls_parameter(), part("router", "Finds each entrant's first routes.", "negotiate()"),
     list("improve", "Applied in turn to the winner.", "[reroute()]", 0, 6),
     part("bout", "Applied to each entrant in each round.", "reroute(heat = 0.24)"),
     number("turn", "The milliseconds, or thousands of work units, that an entrant gets in the first round.",
            "0.8 * robots", {5, 500, Scale::logarithmic}),
     number("opening", "The first round's share of the budget that is left.", "0.5", {0, 0.9}),
     number("survival", "The part of the entrants that goes on after a round.", "0.4", {0.05, 0.8}),
     number("share", "The later rounds' share of what is left then.", "0.55", {0, 1})});
#endif

}  // namespace drover::primitives
