#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <vector>

#include "strategies/base/kinds.hpp"

namespace drover::detail {

/// What the robots of one group need of it.
struct Flock {
  int size = 0;
  int needs = 0;    ///< Of all robots in all directions.
  Needs steps{};    ///< The largest need in each direction.
  Needs leaders{};  ///< The robots that have it; the others must be stopped.

  friend Flock operator+(const Flock& a, const Flock& b) {
    Flock both{a.size + b.size, a.needs + b.needs};
    for (const Direction way : directions) {
      both.steps[way] = std::max(a.steps[way], b.steps[way]);
      both.leaders[way] = (a.steps[way] == both.steps[way] ? a.leaders[way] : 0) +
                          (b.steps[way] == both.steps[way] ? b.leaders[way] : 0);
    }
    return both;
  }
};

/// Agglomerative clustering of robots, in which a group costs its steps and its robots' stops and waits.
class Flocking {
 public:
  Flocking(Context& context, Fixed stop_price, Fixed wait_price)
      : context_(context), stop_price_(stop_price.raw()), wait_price_(wait_price.raw()) {
    for (const Needs& own : context.survey.needs) {
      const auto is_like = [&](const Flock& flock) { return flock.steps == own; };
      const auto group = std::find_if(flocks_.begin(), flocks_.end(), is_like) - flocks_.begin();
      if (group == std::ssize(flocks_)) flocks_.emplace_back();
      flocks_[group] =
          flocks_[group] + Flock{1, own[up] + own[down] + own[left] + own[right], own, {1, 1, 1, 1}};
      groups_.push_back(static_cast<int>(group));
    }
    count_ = slots_ = static_cast<int>(flocks_.size());
    losses_.assign(flocks_.size() * flocks_.size(), never);
    for (int a = 0; a < slots_; ++a) {
      for (int b = 0; b < a; ++b) price_join(a, b);
    }
  }

  int count() const { return count_; }
  const Groups& groups() const { return groups_; }

  std::int64_t cost() const {
    std::int64_t sum = 0;
    for (const Flock& flock : flocks_) sum += cost_of(flock);
    return sum;
  }

  /// Of at least two groups, joins those that gain most by it, or lose least.
  void join_best() {
    const auto pair = static_cast<int>(std::min_element(losses_.begin(), losses_.end()) - losses_.begin());
    const int kept = pair / slots_;
    const int gone = pair % slots_;
    flocks_[kept] = flocks_[kept] + flocks_[gone];
    flocks_[gone] = {};
    std::replace(groups_.begin(), groups_.end(), gone, kept);
    --count_;
    for (int other = 0; other < slots_; ++other) {
      for (const int changed : {kept, gone}) price_join(changed, other);
    }
    context_.budget.charge(std::ssize(losses_) * 3 / 2);
  }

 private:
  static constexpr std::int64_t never = std::numeric_limits<std::int64_t>::max();

  std::int64_t cost_of(const Flock& flock) const {
    std::int64_t cost = -wait_price_ * flock.needs;
    for (const Direction way : directions) {
      cost += flock.steps[way] * (Fixed::one + wait_price_ * flock.size) +
              stop_price_ * (flock.size - flock.leaders[way]);
    }
    return cost;
  }

  void price_join(int a, int b) {
    const Flock& one = flocks_[a];
    const Flock& other = flocks_[b];
    const bool is_pair = a != b && one.size > 0 && other.size > 0;
    losses_[std::min(a, b) * slots_ + std::max(a, b)] =
        is_pair ? cost_of(one + other) - cost_of(one) - cost_of(other) : never;
    context_.budget.charge(is_pair ? 25 : 3);
  }

  Context& context_;
  std::int64_t stop_price_;
  std::int64_t wait_price_;
  std::vector<Flock> flocks_;  ///< Empty once joined to another.
  std::vector<std::int64_t> losses_;
  Groups groups_;
  int slots_ = 0;
  int count_ = 0;
};

}  // namespace drover::detail

namespace drover::primitives {

inline Grouping flocks(const Number& stop_price, const Number& wait_price, const Number& most) {
  return [=](Context& context) {
    const Features& features = context.features;
    detail::Flocking flocking(context, stop_price(features), wait_price(features));
    while (flocking.count() > most(features).rounded()) flocking.join_best();
    Groups best = flocking.groups();
    for (std::int64_t least = flocking.cost(); flocking.count() > 1;) {
      flocking.join_best();
      if (flocking.cost() > least) continue;
      least = flocking.cost();
      best = flocking.groups();
    }
    return best;
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration flocks_declaration =
    declare("flocks", flocks,
            "Agglomerative clustering that chooses the number of groups. It merges groups whose robots need "
            "similar steps, and takes the grouping with the lowest estimated cost: its group commands, plus "
            "the two prices below.",
            {number("stop_price",
                    "What a robot costs, in commands, for each direction in which it needs fewer steps than "
                    "its group makes, since a wall must then stop it.",
                    "3 * density", {0.02, 3, Scale::logarithmic}),
             number("wait_price",
                    "What a robot costs, in commands, for each step of its group that it does not need.",
                    "0.002", {0.0005, 0.3, Scale::logarithmic}),
             number("most", "The largest number of groups.", "10", {1, 16, Scale::integer})});
#endif

}  // namespace drover::primitives
