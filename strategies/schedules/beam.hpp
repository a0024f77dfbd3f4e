#pragma once

#include <algorithm>
#include <vector>

#include "strategies/base/kinds.hpp"
#include "strategies/base/parameters.hpp"
#include "strategies/base/ranking.hpp"
#include "strategies/playback/board.hpp"

namespace drover::detail {

struct BeamState {
  Schedule schedule;
  std::vector<Cell> cells;
  int cost = 0;

  /// States with the same cells are one; the beam keeps the cheapest.
  bool operator==(const BeamState& other) const { return cells == other.cells; }

  void weigh(Context& context) {
    cost = step_count(schedule);
    for (std::size_t robot = 0; robot < cells.size(); ++robot)
      cost += context.survey.ways_home[robot][cells[robot]];
  }

  /// Adds to `next` this state after one more run, of each group, direction and length.
  void extend(Context& context, Board& board, const Groups& groups, int longest_run,
              std::vector<BeamState>& next) const {
    for (int group = 0; group < group_count(groups); ++group) {
      for (const Direction direction : directions) {
        BeamState state = *this;
        state.schedule.push_back({direction, 0, group});
        while (state.schedule.back().length++ < longest_run &&
               board.play({direction, 1, group}, groups, state.cells) > 0) {
          state.weigh(context);
          next.push_back(state);
          context.budget.charge(Board::cost_of_run(cells) + 30);
        }
      }
    }
  }
};

}  // namespace drover::detail

namespace drover::primitives {

inline Scheduler beam(const Number& width, const Number& longest_run, const Number& runs,
                      const Number& share) {
  return [=](Context& context, const Setting& setting) {
    const Features& features = context.features;
    const Allotment allotment(context, share(features));
    detail::Board board(context.instance.walls);
    detail::BeamState best{{}, detail::starts_of(context.instance)};
    best.weigh(context);
    std::vector<detail::BeamState> states{best};
    for (int depth = runs(features).rounded(); depth > 0 && !states.empty(); --depth) {
      std::vector<detail::BeamState> next;
      for (const detail::BeamState& state : states) {
        if (!allotment.is_over())
          state.extend(context, board, setting.groups, longest_run(features).rounded(), next);
      }
      std::vector<int> costs;
      costs.reserve(next.size());
      for (const detail::BeamState& state : next) costs.push_back(state.cost);
      states = best_of(next, costs, width(features).rounded());
      context.budget.charge(60 * std::ssize(next));
      if (!states.empty() && states[0].cost < best.cost) best = states[0];
    }
    return std::vector<Schedule>{tidied(best.schedule)};
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration beam_declaration =
    declare("beam", beam,
            "Beam search over runs of group commands, with no added walls. It minimises the number of steps "
            "plus the robots' remaining distances to their destinations.",
            {number("width", "The beam width: the number of states kept after each run. 1 is greedy.", "8",
                    {1, 64, Scale::integer}),
             number("longest_run", "The largest number of steps in one run.", "12", {1, 29, Scale::integer}),
             number("runs", "The largest number of runs in the schedule.", "12", {1, 60, Scale::integer}),
             share_parameter("0.3")});
#endif

}  // namespace drover::primitives
