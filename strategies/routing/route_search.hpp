#pragma once

#include <algorithm>
#include <array>
#include <cassert>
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
      const Edge edge = edge_of(cell, direction);
      const int bias = hints.bias.empty() ? 0 : hints.bias[edge];
      closed_[edge] = 0;
      favoured_[edge] = static_cast<Byte>(std::max(bias, 0));
      unfavoured_[edge] = static_cast<Byte>((hints.favoured.blocks(cell, direction) ? 0 : hints.discount) +
                                            std::max(-bias, 0));
    });
    crossing_toll_ = favoured_;
    new_wall_ = unfavoured_;
    for (std::size_t i = 0; i < noise_.size(); i += 8) {
      const std::uint64_t word = context.random.next();
      for (std::size_t byte = 0; byte < 8; ++byte) noise_[i + byte] = static_cast<Byte>(word >> 8 * byte);
    }
  }

  void reset(const std::vector<Step>& steps, int group_count) {
    time_steps_ = static_cast<int>(steps.size()) + 1;
    itineraries_ = std::vector<Itinerary>(group_count);
    for (int group = 0; group < group_count; ++group) {
      itineraries_[group] = Itinerary(steps, group);
      if (std::ssize(stays_) <= itineraries_[group].leg_count) make_stays(itineraries_[group].leg_count + 1);
    }
    if (memory_.size() < steps.size() + 3) memory_ = decltype(memory_)(steps.size() + 3);
    for (int robot = 0; robot < context_.instance.robot_count(); ++robot) {
      memories_[robot] = {};
      cones_[robot].margin = -1;
      if (std::ssize(cones_[robot].layers) < time_steps_)
        cones_[robot].layers = std::vector<Layer>(time_steps_);
    }
  }

  /// The robot is not in `traffic`; `old` is its last route on these steps, if any. Fails if the cheapest
  /// route is too dear for a byte or keeps contradicting itself.
  bool find(int robot, int group, const Traffic& traffic, const Prices& prices, const Route& old,
            Route& found) {
    Memory& memory = memories_[robot];
    if (context_.random.percent(ban_lifting_percent)) memory.ban = {};
    bool is_hasty = prices.is_hasty && old.exists() && old.moves == 0;
    for (;;) {
      set_prices(memory, traffic, prices);
      SweepJob job = job_for(robot, group, traffic, old);
      if (is_hasty && job.moves == Moves::sideways) job.moves = Moves::none;
      const Result result = sweep_until_consistent(job, robot, old, found);
      memory.was_lost = result == Result::contradictory;
      if (result == Result::found) return true;
      memory.ban = {};
      is_hasty = false;
      if (job.moves == Moves::none) continue;
      if (result == Result::contradictory || memory.halvings == most_halvings) return false;
      ++memory.halvings;
    }
  }

  /// Makes the next search of the robot do without this wall.
  void ban_stop(int robot, Edge edge) { memories_[robot].ban = {edge, true}; }

  /// What a route pays from now on to cross the edge, and to be the first that needs a wall there.
  void set_tolls(Edge edge, int crossing, int wall) {
    if (closed_[edge] != 0) return;
    crossing_toll_[edge] = static_cast<Byte>(favoured_[edge] + crossing);
    new_wall_[edge] = static_cast<Byte>(unfavoured_[edge] + wall);
  }

  /// Adds to the history cost of a place, which makes conflicts there dearer.
  void add_history_cost(int place, int amount) {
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
  static constexpr int most_halvings = 3;
  static constexpr int ban_lifting_percent = 10;
  static constexpr int ample_rows = 6;
  static constexpr int many_moves = 4;  ///< A robot with so many may need them along a run too.

  enum class Result : std::uint8_t { found, too_dear, contradictory };

  /// One use of an edge that a robot does without, since it was tempted to make both.
  struct Ban {
    Edge edge = 0;
    bool stop = false;
  };

  struct Memory {
    Ban ban;  ///< Only the last: stale bans cost far more in routes than they save in sweeps.
    int halvings = 0;
    bool was_lost = false;  ///< The last search gave up on contradictions, so the next tries for longer.
  };

  /// They are filled, since GCC takes seconds to compile a copy of such a constant, byte by byte.
  void make_stays(std::size_t count) {
    stays_ = std::vector<Stays>(count);
    for (Stays& stays : stays_) {
      stays.held.fill(unreachable);
      stays.still.fill(unreachable);
    }
  }

  /// Two random bytes for each edge.
  const Byte* noise() { return &noise_[context_.random.below(noise_span)]; }

  void apply(Ban ban) {
    if (ban.edge == 0) return;
    const Direction forward = direction_of(ban.edge);
    const Cell near = cell_of(ban.edge);
    if (ban.stop && closed_[ban.edge] != 0) return;
    const Cell far = neighbour(near, forward);
    auto& boards = ban.stop ? boards_.stop : boards_.enter;
    boards[forward][ban.stop ? near : far] = boards[opposite(forward)][ban.stop ? far : near] = unreachable;
  }

  void set_prices(const Memory& memory, const Traffic& traffic, const Prices& prices) {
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
    apply(memory.ban);
    context_.budget.charge(250);
  }

  SweepJob job_for(int robot, int group, const Traffic& traffic, const Route& old) {
    const Itinerary& itinerary = itineraries_[group];
    const Needs& needs = context_.survey.needs[robot];
    // The cheaper a move, the further a route may stray by moves.
    const int reach = 1 + (move_price - boards_.move) / 2;
    const int shortfall = std::max(itinerary.shortfall(needs, up), itinerary.shortfall(needs, down));
    // With steps to spare a robot has rows enough to dodge in, and more would only cost time.
    const bool has_room = reach == 1 && itinerary.spare_rows(needs) >= ample_rows;
    const int margin = shortfall + std::max(has_room ? 0 : reach, old.moves - shortfall);
    Cone& cone = cones_[robot];
    if (cone.margin != margin || cone.group != group) {
      cone.group = group;
      cone.shape(context_.instance.robots[robot], context_.instance.side(), itinerary, margin);
      context_.budget.charge(2 * time_steps_);
    }
    vectors_ = cone.vectors;
    return {.legs = itinerary.legs.data(),
            .leg_count = itinerary.leg_count,
            .first_leg = 0,
            .motions = itinerary.motions.data(),
            .layers = cone.layers.data(),
            .traffic = traffic.at_time(0),
            .prices = &boards_,
            .moves = reach > 1 || old.moves >= many_moves ? Moves::all : Moves::sideways,
            .memory = memory_[1].data(),
            .stays = stays_.data(),
            .starts = starts_.data() + lane_count};
  }

  /// Time step 0: the robot stays or moves once.
  void fill_first_layer(const SweepJob& job, Cell start) const {
    const Layer layer = job.layers[0];
    Byte* const costs = job.costs(0);
    std::memset(costs + layer.begin - lane_count, unreachable, layer.end - layer.begin + 2 * lane_count);
    const auto put = [&](Cell cell, int cost) {
      const int touch = (job.traffic[cell] & touch_bits) != 0 ? boards_.touch[cell] : 0;
      costs[cell] = static_cast<Byte>(std::min<int>(cost + touch, unreachable));
    };
    put(start, 0);
    for (const Direction direction : directions) {
      const Cell next = neighbour(start, direction);
      if (layer.holds(next)) put(next, costs[start] + boards_.move + boards_.enter[direction][next]);
    }
  }

  /// The first leg in which the route does what is banned.
  int leg_of(Ban ban, const SweepJob& job, const Route& route) const {
    for (int index = 1; index < job.leg_count; ++index) {
      const Leg leg = job.legs[index];
      if (is_vertical(static_cast<Direction>(leg.motion)) != is_vertical(direction_of(ban.edge))) continue;
      for (int t = leg.first; t <= leg.last; ++t) {
        if (edge_of(route.slots[t - 1].to, static_cast<Direction>(leg.motion)) == ban.edge &&
            route.slots[t].arrival == (ban.stop ? Arrival::stopped : Arrival::moved))
          return index;
      }
    }
    return 0;
  }

  Result sweep_until_consistent(SweepJob job, int robot, const Route& old, Route& found) {
    const auto [start, destination] = context_.instance.robots[robot];
    Memory& memory = memories_[robot];
    found.slots.resize(time_steps_);
    for (int tries = memory.was_lost ? 40 : 8; tries > 0; --tries) {
      if (job.first_leg == 0) fill_first_layer(job, start);
      kernel_.sweep(job);
      const int swept = time_steps_ - job.legs[job.first_leg].first + 1;
      const int sweep_ticks = 2 * vectors_ * swept / time_steps_ + 7 * swept;
      context_.budget.charge((job.moves == Moves::none ? sweep_ticks * 5 / 8 : sweep_ticks) +
                             6 * time_steps_);
      Tracer tracer(job, found.slots, context_.random.below(4));
      const int cost = tracer.cost_of(destination);
      if (cost >= unreachable) return Result::too_dear;
      const bool is_traced = tracer.trace(start, destination, ledger_.trail(time_steps_));
      assert(is_traced || job.first_leg > 0);
      job.first_leg = 0;
      if (!is_traced) continue;
      const Edge edge = ledger_.enter(found, tracer.trail());
      if (edge == 0) {
        if (cost < 90 && memory.halvings > 0) --memory.halvings;
        return Result::found;
      }
      // The use that the old route makes is the one that is known to work.
      const auto has = [edge](const std::vector<Edge>& edges) {
        return std::find(edges.begin(), edges.end(), edge) != edges.end();
      };
      memory.ban = {edge, has(old.crossings) || (!has(old.stops) && context_.random.percent(50))};
      apply(memory.ban);
      job.first_leg = leg_of(memory.ban, job, found);
    }
    return Result::contradictory;
  }

  PriceBoards boards_{};
  Bytes<max_cells + 2 * lane_count> starts_{};
  EdgeBytes closed_{};
  EdgeBytes favoured_{};    ///< What the wall hints add to a crossing.
  EdgeBytes unfavoured_{};  ///< And to a new wall.
  EdgeBytes new_wall_{};
  EdgeBytes crossing_toll_{};
  Bytes<edge_count + max_cells> dither_{};
  Context& context_;
  const Kernel& kernel_;
  std::vector<Byte> noise_;
  std::array<Memory, max_robots> memories_;
  std::vector<Itinerary> itineraries_;
  std::array<Cone, max_robots> cones_;
  std::vector<Stays> stays_;
  std::vector<Bytes<max_cells + lane_count>> memory_;
  EdgeLedger ledger_;
  int time_steps_ = 0;
  int vectors_ = 0;
};

}  // namespace drover::detail
