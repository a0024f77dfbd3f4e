#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <tuple>
#include <vector>

#include "strategies/base/kinds.hpp"
#include "strategies/kernel/sweep.hpp"
#include "strategies/schedules/shared/formation.hpp"

namespace drover::detail {

/// Beam search for the order of a schedule's steps in which the fewest robots run into those of other
/// groups, or into given walls.
class Interleaver {
 public:
  static constexpr int most_groups = 16;

  Interleaver(Context& context, const Groups& groups, const Schedule& schedule, Fixed turn_price)
      : context_(context), turn_price_(turn_price.raw()), layers_{{Node{}}} {
    for (int group = 0; group < group_count(groups); ++group) {
      formations_.emplace_back(context, groups, schedule, group);
      for (std::uint32_t& key : keys_[group]) key = static_cast<std::uint32_t>(context.random.next());
    }
    const Walls& walls = context.instance.walls;
    for (Cell cell = 0; cell < max_cells; ++cell) {
      for (const Direction way : directions) {
        if (walls.contains(cell) && walls.blocks(cell, way) && !walls.is_border(cell, way))
          walled_[way].insert(cell);
      }
    }
    layers_[0][0].last.fill(resting);
    context.budget.charge(4'000);
  }

  /// Adds one step to each order, in every way, and keeps the best `width`.
  void advance(int width) {
    std::vector<Node> next;
    for (int index = 0; index < std::ssize(layers_.back()); ++index) extend(index, next);
    const auto by_state = [](const Node& a, const Node& b) {
      return std::tie(a.key, a.cost, a.parent, a.group) < std::tie(b.key, b.cost, b.parent, b.group);
    };
    std::stable_sort(next.begin(), next.end(), by_state);
    context_.budget.charge(100 * std::ssize(next));
    const auto is_same = [](const Node& a, const Node& b) { return a.key == b.key; };
    next.erase(std::unique(next.begin(), next.end(), is_same), next.end());
    std::stable_sort(next.begin(), next.end(), [](const Node& a, const Node& b) { return a.cost < b.cost; });
    layers_.emplace_back(next.begin(), next.begin() + std::min<std::ptrdiff_t>(std::ssize(next), width));
  }

  Schedule best() const {
    Schedule steps(layers_.size() - 1);
    for (std::size_t depth = steps.size(), index = 0; depth > 0; --depth) {
      const Node& node = layers_[depth][index];
      steps[depth - 1] = {static_cast<Direction>(node.last[node.group]), 1, node.group};
      index = node.parent;
    }
    return tidied(steps);
  }

 private:
  /// An order of the steps so far.
  struct Node {
    std::int64_t cost = 0;
    std::uint32_t key = 0;  ///< Of how far each group has come.
    std::uint16_t parent = 0;
    std::uint16_t group = 0;  ///< Of the last step.
    std::array<std::array<std::uint16_t, 2>, most_groups> made{};
    std::array<Byte, most_groups> last{};  ///< Each group's last direction.

    Formation::Made made_by(int one) const { return {made[one][0], made[one][1]}; }
  };

  void extend(int index, std::vector<Node>& next) {
    const Node& node = layers_.back()[index];
    const int groups = static_cast<int>(formations_.size());
    CellSet taken;
    for (int group = 0; group < groups; ++group) {
      const CellSet& cells = formations_[group].cells_after(node.made_by(group));
      for (std::size_t i = 0; i < cells.words.size(); ++i) taken.words[i] |= cells.words[i];
    }
    for (int group = 0; group < groups; ++group) {
      Formation& formation = formations_[group];
      const CellSet own = formation.cells_after(node.made_by(group));
      CellSet others;
      for (std::size_t i = 0; i < own.words.size(); ++i) others.words[i] = taken.words[i] & ~own.words[i];
      formation.for_each_next(node.made_by(group), [&](Direction direction) {
        Node& longer = next.emplace_back(node);
        const int axis = is_vertical(direction) ? 0 : 1;
        ++longer.made[group][axis];
        const int blocked = formation.cells_after(longer.made_by(group)).count_shared(others) +
                            own.count_shared(walled_[direction]);
        const bool turns = node.last[group] != resting && node.last[group] != direction;
        longer.cost += blocked * Fixed::one + (turns ? turn_price_ * formation.stragglers() : 0);
        longer.key += keys_[group][axis];
        longer.parent = static_cast<std::uint16_t>(index);
        longer.group = static_cast<std::uint16_t>(group);
        longer.last[group] = direction;
      });
    }
    context_.budget.charge(55 * groups);
  }

  Context& context_;
  std::int64_t turn_price_;
  std::vector<Formation> formations_;
  std::array<std::array<std::uint32_t, 2>, most_groups> keys_{};
  std::array<CellSet, 4> walled_;
  std::vector<std::vector<Node>> layers_;
};

}  // namespace drover::detail

namespace drover::primitives {

inline Scheduler weave(const Scheduler& of, const Number& width, const Number& turn_price,
                       const Number& share) {
  return [=](Context& context, const Setting& setting) {
    std::vector<Schedule> schedules = of(context, setting);
    const Features& features = context.features;
    const int groups = group_count(setting.groups);
    const Allotment allotment(context,
                              groups > 1 && groups <= detail::Interleaver::most_groups ? share(features) : 0);
    for (std::size_t index = 0; index < schedules.size() && !allotment.is_over(); ++index) {
      detail::Interleaver interleaver(context, setting.groups, schedules[index], turn_price(features));
      for (int rest = step_count(schedules[index]); rest > 0; --rest)
        interleaver.advance(allotment.is_over() ? 1 : width(features).rounded());
      schedules[index] = interleaver.best();
    }
    return schedules;
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration weave_declaration = declare(
    "weave", weave,
    "Interleaves the steps of up to 16 groups, so that the fewest robots run into those of another group or "
    "into a given wall. A group that never turns back may also take its steps in any order. With one group "
    "it does nothing.",
    {part("of", "Proposes the schedules; only the order of their steps is changed.", "fit(share = 0.05)"),
     number("width", "The beam width: the number of partial orders kept after each step.", "100",
            {1, 1000, Scale::integer}),
     number("turn_price",
            "What a group's change of direction costs, in collisions, for each of its robots that needs "
            "fewer or other steps than the group makes.",
            "0.1", {0.005, 2, Scale::logarithmic}),
     number("share",
            "Time slice: the share of the remaining budget that this stage may spend. Schedules that it does "
            "not reach stay as they are.",
            "0.1", {0, 1})});
#endif

}  // namespace drover::primitives
