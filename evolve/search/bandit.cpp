#include "evolve/search/bandit.hpp"

#include <algorithm>
#include <cmath>

namespace drover::detail {
namespace {

constexpr double least_share = 0.1;
/// The share of all gains that each is credited with, whatever it has found.
constexpr double benefit_of_doubt = 0.02;
/// A larger gain says no more about the next.
constexpr double largest_credit = 0.04;
/// A new primitive brings untuned numbers, so the tuner gets this share of its credit.
constexpr double tuners_share = 0.5;
/// Accounts fade over so many evaluations, or over this share of the era if that is more.
constexpr double shortest_memory = 400;
constexpr double memory_share = 0.25;
constexpr double first_cost = 30;
/// The catalogue looks at a new shape first, since the probes of one that is about to fall are wasted.
constexpr double head_start = 100;
constexpr std::array first_accounts{Account{0.03, first_cost}, Account{0.015, first_cost, -head_start},
                                    Account{0, first_cost}};

}  // namespace

Bandit::Bandit(SearchState& state) : state_(state), accounts_(state.accounts) {
  if (accounts_.front().spent == 0) accounts_ = first_accounts;
}

std::array<Source, proposer_count> Bandit::order() const {
  std::array order{Source::tuner, Source::catalogue, Source::population};
  std::stable_sort(order.begin(), order.end(), [&](Source a, Source b) {
    return accounts_[static_cast<int>(a)].debt < accounts_[static_cast<int>(b)].debt;
  });
  return order;
}

void Bandit::charge(Source source, int evaluations) {
  if (static_cast<int>(source) >= proposer_count) return;
  double gains = 0;
  for (const Account& account : accounts_) gains += account.gain;
  const auto weight_of = [&](const Account& account) {
    return std::pow((account.gain / gains + benefit_of_doubt) / account.spent, 2);
  };
  double weights = 0;
  for (const Account& account : accounts_) weights += weight_of(account);
  const double fading =
      std::exp(-evaluations / std::max(shortest_memory, memory_share * static_cast<double>(state_.spent)));
  for (Account& account : accounts_) {
    account.debt -=
        evaluations * (least_share + (1 - proposer_count * least_share) * weight_of(account) / weights);
    account.gain *= fading;
    account.spent = std::max(first_cost, account.spent * fading);
  }
  Account& own = accounts_[static_cast<int>(source)];
  own.spent += evaluations;
  own.debt += evaluations;
}

void Bandit::credit(Source source, double gain) {
  if (static_cast<int>(source) >= proposer_count) return;
  gain = std::min(gain, largest_credit);
  accounts_[static_cast<int>(source)].gain += gain;
  if (source != Source::catalogue) return;
  accounts_[static_cast<int>(Source::tuner)].gain += tuners_share * gain;
  accounts_[static_cast<int>(source)].debt -= head_start;
}

}  // namespace drover::detail
