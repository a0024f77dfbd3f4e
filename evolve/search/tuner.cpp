#include "evolve/search/tuner.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "evolve/variation/neighbours.hpp"
#include "support/hash.hpp"

namespace drover::detail {
namespace {

/// How far a probe moves a number, in its steps.
constexpr double first_reach = 3;
constexpr double fine_reach = 1.5;
constexpr double least_reach = 0.5;
constexpr double most_reach = 5;
/// A reach is right where it costs a probe about this many deviations of its level. Most numbers matter
/// little, and only a wide reach shows their slope. The few that matter much would then drown all others.
constexpr double cost_of_reach = 0.035;
constexpr int probes_per_case = 4;

/// For each standard deviation of a probe: how far a centre moves, in steps at a reach of 1, and the
/// logarithm of a reach. Both fall with the square root of the number's age: where the numbers are good
/// already, a higher rate adds more noise than it removes error.
constexpr double first_rate = 0.12;
constexpr double first_reach_rate = 0.09;
constexpr double age_at_first_rate = 50;
constexpr double oldest = 10'000;
/// The age at which the numbers of a well tuned start begin.
constexpr double fine_age = 400;
/// The average is over about this share of a number's life.
constexpr double averaged_share = 0.08;
/// Another source's gain of this size makes the numbers e times younger, since it may move their optimum.
constexpr double upsetting_gain = 0.05;

/// It offers its numbers after so many probes, or after this share of all its probes so far if that is more.
constexpr double least_probes_per_offer = 48;
constexpr double share_per_offer = 0.3;

/// Uniform, with a mean square of 1.
double move_in(std::int64_t ticket, std::uint64_t hash) {
  Random random(ticket ^ hash);
  return std::numbers::sqrt3 * (2 * uniform(random) - 1);
}

double youth_of(const TunedNumber& number) {
  return 1 / std::sqrt(1 + std::min(number.age, oldest) / age_at_first_rate);
}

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
    const Numbers values(context_.freedom.grammar(), site.range);
    const double place = values.place_of(values.within(given));
    TunedNumber& number = state_.numbers[key] = {given, place, place, is_fine ? fine_reach : first_reach,
                                                 is_fine ? fine_age : 0};
    if (old.contains(key) && (keeps_all || old[key].given == given)) number = old[key];
    number.given = given;
    dials_.push_back({site.node, values, &number, static_cast<std::uint64_t>(hash_of(key))});
  }
}

void Tuner::follow(Source source, double gain) {
  find_dials(source == Source::tuner);
  if (source == Source::tuner) return;
  for (auto& [key, number] : state_.numbers) number.age *= std::exp(-gain / upsetting_gain);
}

std::optional<Trial> Tuner::ask() {
  if (dials_.empty()) return std::nullopt;
  if ((state_.probes + state_.in_flight++) % probes_per_case == 0) state_.seed = context_.draw_case().seed;
  const auto ticket = static_cast<std::int64_t>(context_.random.next() >> 1);
  const auto half = [&](int way) {
    Random dither(ticket);
    for (const auto& [node, values, number, hash] : dials_) {
      const double place = number->centre + way * move_in(ticket, hash) * number->reach;
      node->value = values.tidied(values.value_at(place), uniform(dither));
    }
    return context_.enlist(tree_, "probe", context_.state.champion());
  };
  return Trial{Source::tuner, ticket, state_.seed, half(1), half(-1), 2};
}

void Tuner::take(const Trial& trial, const Outcome& outcome) {
  // Probes under way all push from the same old centre, and together must not overshoot.
  const double highest_rate = 1.0 / state_.in_flight--;
  if (outcome.own > 0 && outcome.other > 0) context_.state.noise.add(outcome.lead());
  const double lead = context_.state.noise.standardised(outcome.lead());
  for (const auto& [node, values, number, hash] : dials_) {
    ++number->age;
    number->centre += std::min(first_rate * youth_of(*number), highest_rate) * std::sqrt(number->reach) *
                      lead * move_in(trial.ticket, hash);
    // It may pass the end of the range a little, or it would never rest there.
    const double inside = values.place_of(values.value_at(number->centre));
    number->centre = std::clamp(number->centre, inside - number->reach, inside + number->reach);
    number->average = std::lerp(number->average, number->centre, 1 / (1 + averaged_share * number->age));
  }
  state_.levels[trial.ticket] = (outcome.own + outcome.other) / 2;
  if (++state_.probes % probes_per_case == 0) adapt_reaches(highest_rate);
}

/// The mean of a probe's halves, beside those of the case's other probes, shows what its long moves cost.
void Tuner::adapt_reaches(double highest_rate) {
  Sample all;
  for (const auto& [ticket, level] : state_.levels) all.add(level);
  for (auto& [ticket, level] : state_.levels)
    state_.level_noise.add(level = relative_lead(level, all.mean()));
  for (const auto& [node, values, number, hash] : dials_) {
    double room = 0;
    for (const auto& [ticket, lead] : state_.levels)
      room +=
          cost_of_reach + state_.level_noise.standardised(lead) * (std::pow(move_in(ticket, hash), 2) - 1);
    const double rate = std::min(first_reach_rate * youth_of(*number), highest_rate);
    number->reach = std::clamp(number->reach * std::exp(rate * room), least_reach, most_reach);
  }
  state_.levels.clear();
}

CandidateId Tuner::offer() {
  if (state_.probes - state_.probes_at_offer <
      std::max(least_probes_per_offer, share_per_offer * state_.probes))
    return 0;
  state_.probes_at_offer = state_.probes;
  for (const auto& [node, values, number, hash] : dials_)
    node->value = values.tidied(values.value_at(number->average));
  if (dials_.empty() || tree_ == context_.champion()) return 0;
  return context_.enlist(tree_, "tuning", context_.state.champion());
}

}  // namespace drover::detail
