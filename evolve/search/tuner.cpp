#include "evolve/search/tuner.hpp"

#include <algorithm>
#include <cmath>

#include "evolve/variation/neighbours.hpp"
#include "support/hash.hpp"

namespace drover::detail {
namespace {

/// How far a probe moves a number, in its steps.
constexpr double usual_reach = 1.5;
constexpr double fine_reach = 0.8;

/// In steps for each standard deviation of a probe. It falls with the square root of the number's age: where
/// the numbers are good already, a higher rate adds more noise than it removes error.
constexpr double first_rate = 0.1;
constexpr double age_at_first_rate = 80;
constexpr double last_rate = 0.008;
/// The age at which the numbers of a well tuned start begin.
constexpr double fine_age = 2400;
/// The average is over about this share of a number's life.
constexpr double averaged_share = 0.2;
/// Another source's gain of this size makes the numbers e times younger, since it may move their optimum.
constexpr double upsetting_gain = 0.05;

/// It offers its numbers after so many probes, or after this share of all its probes so far if that is more.
constexpr double least_probes_per_offer = 48;
constexpr double share_per_offer = 0.3;

int sign_in(std::int64_t ticket, std::uint64_t hash) { return Random(ticket ^ hash).percent(50) ? 1 : -1; }

}  // namespace

Tuner::Tuner(Context& context) : context_(context), state_(context.state.tuner) { find_dials(false); }

/// A number keeps what was learnt of it for as long as nobody else moves it.
void Tuner::find_dials(bool keeps_all) {
  std::map<std::string, TunedNumber> old = std::exchange(state_.numbers, {});
  tree_ = context_.champion();
  dials_.clear();
  if (context_.state.champion() == 0) return;
  const bool is_fine = context_.terms.settings.is_fine && old.empty();
  for (const auto& [key, site] : keyed_sites(tree_, context_.freedom)) {
    if (!site.node->is_constant()) continue;
    const double given = site.node->value;
    const auto known = old.find(key);
    TunedNumber& number = state_.numbers[key] = {given, given, given, is_fine ? fine_age : 0};
    if (known != old.end() && (keeps_all || known->second.given == given)) number = known->second;
    number.given = given;
    dials_.push_back({site.node,
                      {context_.freedom.grammar(), site.range},
                      &number,
                      static_cast<std::uint64_t>(hash_of(key))});
  }
}

void Tuner::follow(Source source, double gain) {
  find_dials(source == Source::tuner);
  if (source == Source::tuner) return;
  for (auto& [key, number] : state_.numbers) number.age *= std::exp(-gain / upsetting_gain);
}

std::optional<Trial> Tuner::ask() {
  if (dials_.empty()) return std::nullopt;
  const ScreeningCase one = context_.draw_case();
  const auto ticket = static_cast<std::int64_t>(context_.random.next() >> 1);
  const auto half = [&](int way) {
    Random dither(ticket);
    for (const auto& [node, values, number, hash] : dials_) {
      const double steps =
          way * sign_in(ticket, hash) * (context_.terms.settings.is_fine ? fine_reach : usual_reach);
      node->value = values.tidied(values.shifted(number->centre, steps), uniform(dither));
    }
    return context_.enlist(tree_, "probe", context_.state.champion());
  };
  ++state_.in_flight;
  return Trial{Source::tuner, ticket, one.seed, half(1), half(-1), 2};
}

void Tuner::take(const Trial& trial, const Outcome& outcome) {
  // Probes under way all push from the same old centre, and together must not overshoot.
  const double highest_rate = 1.0 / state_.in_flight--;
  ++state_.probes;
  if (outcome.own > 0 && outcome.other > 0) context_.state.noise.add(outcome.lead());
  const double lead = context_.state.noise.standardised(outcome.lead());
  for (const auto& [node, values, number, hash] : dials_) {
    const double rate = std::max(last_rate, first_rate / std::sqrt(1 + ++number->age / age_at_first_rate));
    number->centre =
        values.shifted(number->centre, std::min(rate, highest_rate) * lead * sign_in(trial.ticket, hash));
    number->average = std::lerp(number->average, number->centre, 1 / (1 + averaged_share * number->age));
  }
}

CandidateId Tuner::offer() {
  if (state_.probes - state_.probes_at_offer <
      std::max(least_probes_per_offer, share_per_offer * state_.probes))
    return 0;
  state_.probes_at_offer = state_.probes;
  for (const auto& [node, values, number, hash] : dials_) node->value = values.tidied(number->average);
  if (dials_.empty() || tree_ == context_.champion()) return 0;
  return context_.enlist(tree_, "tuning", context_.state.champion());
}

}  // namespace drover::detail
