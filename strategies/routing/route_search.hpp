#pragma once

#include <algorithm>
#include <array>
#include <cstring>
#include <vector>

#include "strategies/base/context.hpp"
#include "strategies/base/wall_hints.hpp"
#include "strategies/kernel/kernel.hpp"
#include "strategies/routing/cone.hpp"
#include "strategies/routing/edge_ledger.hpp"
#include "strategies/routing/trace.hpp"
#include "strategies/routing/traffic.hpp"

namespace drover::detail {

/// Finds one robot's cheapest route against the traffic of the others.
class RouteSearch {
 public:
  RouteSearch(Context& context, const WallHints& hints, const Kernel& kernel)
      : context_(context), kernel_(kernel), noise_(noise_span + 2 * edge_count) {
    closed_.fill(unreachable);
    for_each_edge(context.instance.side(), [&](Cell cell, Direction direction) {
      if (context.instance.walls.blocks(cell, direction) || hints.fixed.blocks(cell, direction)) return;
      closed_[edge_of(cell, direction)] = 0;
      unfavoured_[edge_of(cell, direction)] =
          static_cast<Byte>(hints.favoured.blocks(cell, direction) ? 0 : hints.discount);
    });
    new_wall_ = unfavoured_;
    for (std::size_t i = 0; i < noise_.size(); i += 8) {
      const std::uint64_t word = context.random.next();
      for (std::size_t byte = 0; byte < 8; ++byte) noise_[i + byte] = static_cast<Byte>(word >> 8 * byte);
    }
  }

  void reset(const std::vector<Step>& steps, int group_count) {
    steps_ = steps;
    cone_.reset(steps, group_count);
    memories_.assign(context_.instance.robots.size(), {});
  }

  /// The robot is not in `traffic`; `old` is its last route on these steps, if any. Fails if the cheapest
  /// route is too dear for a byte or keeps contradicting itself.
  bool find(int robot, int group, const Traffic& traffic, const Prices& prices, const Route& old,
            Route& found) {
    Memory& memory = memories_[robot];
    if (context_.random.percent(10)) memory.bans[context_.random.below(ban_count)] = {};
    for (;; ++memory.halvings) {
      prepare(robot, group, traffic, prices, old);
      const Result result = sweep_until_consistent(robot, traffic, old, found);
      memory.was_lost = result == Result::contradictory;
      if (result == Result::found) return true;
      memory.bans = {};
      if (result == Result::contradictory || memory.halvings == most_halvings) return false;
    }
  }

  /// Makes the next search of the robot do without this wall.
  void ban_stop(int robot, Edge edge) { remember(robot, {edge, true}); }

  /// What a route pays from now on to cross the edge, and to be the first that needs a wall there.
  void set_tolls(Edge edge, int crossing, int wall) {
    if (closed_[edge] != 0) return;
    crossing_toll_[edge] = static_cast<Byte>(crossing);
    new_wall_[edge] = static_cast<Byte>(unfavoured_[edge] + wall);
  }

  /// Adds to the history cost of a place, which makes conflicts there dearer.
  void learn(int place, int amount) {
    history[place] = static_cast<Byte>(std::min(history[place] + amount, 100));
  }

  /// Takes a share, at most a quarter, off all history, rounded at random.
  void decay_history(Fixed share) {
    const auto rate = static_cast<std::uint16_t>(share.of(1024));
    std::memcpy(dither_.data(), noise(), dither_.size());
    for (std::size_t place = 0; place < history.size(); ++place) {
      const auto loss = static_cast<std::uint16_t>(history[place] * rate + dither_[place] * 4);
      history[place] = static_cast<Byte>(history[place] - (loss >> 10));
    }
    context_.budget.charge(500);
  }

  /// The history costs, by edge and then by cell: what past conflicts add to the price of a new one.
  Bytes<edge_count + max_cells> history{};

 private:
  static constexpr int noise_span = 4096;
  static constexpr int ban_count = 4;
  static constexpr int most_halvings = 3;

  enum class Result : std::uint8_t { found, too_dear, contradictory };

  /// One use of an edge that a robot does without, since it was tempted to make both.
  struct Ban {
    Edge edge = 0;
    bool stop = false;
  };

  struct Memory {
    std::array<Ban, ban_count> bans{};
    int next_ban = 0;
    int halvings = 0;
    bool was_lost = false;  ///< The last search gave up on contradictions, so the next tries for longer.
  };

  /// Two random bytes for each edge.
  const Byte* noise() { return &noise_[context_.random.below(noise_span)]; }

  void remember(int robot, Ban ban) {
    Memory& memory = memories_[robot];
    memory.bans[memory.next_ban] = ban;
    memory.next_ban = (memory.next_ban + 1) % ban_count;
  }

  void apply(Ban ban) {
    if (ban.edge == 0) return;
    const Direction forward = direction_of(ban.edge);
    const Cell near = cell_of(ban.edge);
    if (ban.stop && closed_[ban.edge] != 0) return;
    const Cell far = neighbour(near, forward);
    auto& boards = ban.stop ? boards_.stop : boards_.enter;
    boards[forward][ban.stop ? near : far] = boards[opposite(forward)][ban.stop ? far : near] = unreachable;
  }

  void prepare(int robot, int group, const Traffic& traffic, const Prices& prices, const Route& old) {
    const Memory& memory = memories_[robot];
    kernel_.set_prices({.prices = prices,
                        .halvings = memory.halvings,
                        .closed = closed_.data(),
                        .new_wall = new_wall_.data(),
                        .toll = crossing_toll_.data(),
                        .crossers = traffic.crossers.data(),
                        .stoppers = traffic.stoppers.data(),
                        .history = history.data(),
                        .noise = noise()},
                       boards_);
    for (const Ban ban : memory.bans) apply(ban);
    // The cheaper a move, the further a route may stray by moves.
    const int margin =
        1 + (move_price - boards_.move) / 2 + cone_.shortfall(group, context_.survey.needs[robot]);
    vectors_ = cone_.shape(context_.instance.robots[robot], group, std::max(margin, old.moves));
    place_rewards(traffic, old);
    context_.budget.charge(850);
  }

  /// Rewards staying where another robot leans on this one: a reward at each end of such a stay.
  void place_rewards(const Traffic& traffic, const Route& old) {
    rewards_ = 0;
    bool was_needed = false;
    for (int t = 1; t < static_cast<int>(old.slots.size()); ++t) {
      const Slot slot = old.slots[t];
      const bool needed = slot.arrival != Arrival::moved &&
                          Traffic::lacks_support(traffic.in_slot(t)[slot.from + traffic.behind(t)]);
      if (needed == was_needed) continue;
      was_needed = needed;
      const int at = needed ? t - 1 : t - 2;
      const std::int16_t cell = old.slots[at].to;
      Layer& layer = cone_.layers[at];
      const int reward = boards_.touch[cell] / 4;
      if (at == 0 || rewards_ + reward > 60 || cell < layer.begin || cell >= layer.end) continue;
      layer.reward_cell = cell;
      layer.reward = static_cast<Byte>(layer.reward + reward);
      rewards_ += reward;
    }
  }

  /// Slot 0: the robot stays or moves once. It starts with all rewards to pay, so that no cost falls below 0.
  void fill_first_layer(Cell start, const Traffic& traffic) {
    const Layer& layer = cone_.layers[0];
    std::memset(layer.costs + layer.begin - lane_count, unreachable,
                layer.end - layer.begin + 2 * lane_count);
    const auto put = [&](Cell cell, int cost) {
      const int touch = (traffic.in_slot(0)[cell] & touch_bits) != 0 ? boards_.touch[cell] : 0;
      layer.costs[cell] = static_cast<Byte>(std::min<int>(cost + touch, unreachable));
    };
    put(start, rewards_);
    for (const Direction direction : directions) {
      const Cell next = neighbour(start, direction);
      if (next >= layer.begin && next < layer.end)
        put(next, layer.costs[start] + boards_.move + boards_.enter[direction][next]);
    }
  }

  Result sweep_until_consistent(int robot, const Traffic& traffic, const Route& old, Route& found) {
    const auto [start, destination] = context_.instance.robots[robot];
    const int layer_count = static_cast<int>(cone_.layers.size());
    const SweepJob job{cone_.layers.data(), layer_count, traffic.in_slot(0), &boards_, stopped_.data()};
    for (int tries = memories_[robot].was_lost ? 40 : 8; tries > 0; --tries) {
      fill_first_layer(start, traffic);
      kernel_.sweep(job);
      context_.budget.charge(3 * vectors_ + 10 * layer_count);
      const int cost = cone_.layers.back().costs[destination];
      if (cost == unreachable) return Result::too_dear;
      found.slots.resize(layer_count);
      Tracer(job, found.slots).trace(start, destination, context_.random.below(4));
      const Edge edge = ledger_.derive(found, steps_);
      if (edge == 0) {
        if (cost - rewards_ < 90 && memories_[robot].halvings > 0) --memories_[robot].halvings;
        return Result::found;
      }
      // The use that the old route makes is the one that is known to work.
      const auto has = [edge](const std::vector<Edge>& edges) {
        return std::find(edges.begin(), edges.end(), edge) != edges.end();
      };
      const Ban ban{edge, has(old.crossings) || (!has(old.stops) && context_.random.percent(50))};
      apply(ban);
      remember(robot, ban);
    }
    return Result::contradictory;
  }

  PriceBoards boards_{};
  CellBytes stopped_{};
  EdgeBytes closed_{};
  EdgeBytes unfavoured_{};
  EdgeBytes new_wall_{};
  EdgeBytes crossing_toll_{};
  Bytes<edge_count + max_cells> dither_{};
  Context& context_;
  const Kernel& kernel_;
  std::vector<Byte> noise_;
  std::vector<Step> steps_;
  std::vector<Memory> memories_;
  Cone cone_;
  EdgeLedger ledger_;
  int vectors_ = 0;
  int rewards_ = 0;
};

}  // namespace drover::detail
