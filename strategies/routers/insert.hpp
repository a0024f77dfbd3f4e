#pragma once

#include <deque>
#include <memory>

#include "strategies/base/kinds.hpp"
#include "strategies/routing/routing.hpp"

namespace drover::primitives {

inline Router insert(const Number& edge_price, const Number& cell_price, const Number& lesson) {
  return [=](Context& context, const Setting& setting, const Schedule& schedule) {
    const Allotment allotment(context, 1);
    const Features& features = context.features;
    const auto routing = std::make_unique<Routing>(context, setting);
    routing->start(schedule);
    std::deque<int> waiting(setting.order.begin(), setting.order.end());
    for (; !waiting.empty() && !allotment.is_over(); waiting.pop_front()) {
      const int robot = waiting.front();
      routing->reroute(robot, edge_price(features), cell_price(features));
      if (!routing->is_placed(robot)) {
        waiting.push_back(robot);
        continue;
      }
      routing->for_each_conflict(robot, [&](int place) {
        routing->route_search().add_history_cost(place, detail::dithered(lesson(features), context.random));
      });
      for (const int other : setting.order) {
        if (other == robot || !routing->is_placed(other)) continue;
        // Less than `is_settled` charges, since the same routes are read again and again.
        context.budget.charge(3 * std::ssize(routing->draft().steps) / 2);
        if (!routing->traffic().has_conflict(routing->route(other))) continue;
        routing->take_out(other);
        waiting.push_back(other);
      }
    }
    return Routed{routing->draft(), offer(context, routing->draft())};
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration insert_declaration = declare(
    "insert", insert,
    "Prioritised planning with rip-up: routes the robots one at a time, in the routing order. Robots that "
    "the new route conflicts with lose their routes and go back into the queue.",
    {number("edge_price",
            "What a route pays, in moves, for each robot with which it conflicts on an edge: one crosses it, "
            "and the other needs a wall there.",
            "1.5", {0.2, 4, Scale::logarithmic}),
     number("cell_price",
            "What a route pays, in moves, for each time step in which it shares a cell with another robot.",
            "1", {0.1, 4, Scale::logarithmic}),
     number("lesson",
            "History cost: how much dearer an edge or a cell gets, in moves, each time two routes conflict "
            "on it.",
            "0.2", {0.02, 2, Scale::logarithmic})});
#endif

}  // namespace drover::primitives
