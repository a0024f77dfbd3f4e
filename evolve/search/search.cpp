#include "evolve/search/search.hpp"

#include <algorithm>
#include <numeric>

namespace drover::detail {
namespace {

constexpr std::size_t remembered_champions = 16;
constexpr int first_vetting_cases = 2;
constexpr std::array source_names{"tuner", "catalogue", "population", "start"};

}  // namespace

Search::Search(const SearchTerms& terms, RunStore& store, Dispatcher& dispatcher, SearchState state)
    : context_(terms, store, std::move(state)),
      state_(context_.state),
      dispatcher_(dispatcher),
      selection_(terms.problem, Purpose::selection, terms.settings.rng_seed),
      gate_(context_),
      bandit_(state_),
      tuner_(context_),
      catalogue_(context_),
      population_(context_) {
  for (const Trial& trial : state_.pending) ask(trial);
}

Proposer& Search::proposer(Source source) {
  return *std::array<Proposer*, proposer_count>{&tuner_, &catalogue_, &population_}.at(
      static_cast<int>(source));
}

Search::News Search::advance() {
  news_ = {};
  while (!news_.crown && !news_.generation && !news_.has_lost_champion) {
    while (std::ssize(state_.pending) < context_.terms.sizes.window) {
      std::optional<Trial> trial = next_trial();
      if (!trial) break;
      ask(state_.pending.emplace_back(*trial));
    }
    // With nothing to try, time must still pass.
    state_.pending.empty() ? void(++state_.spent_in_generation) : finish_oldest();
    const bool is_gauged = std::ssize(state_.gauge.fitness) == context_.terms.sizes.gauge_cases;
    if (is_generation_over() &&
        (state_.champion() == 0 || (is_gauged && state_.gauge.id == state_.champion())))
      end_generation();
    if (!news_.crown && !news_.has_lost_champion) gather_offers();
  }
  state_.random = context_.random.state();
  context_.store.set_search_state(to_text(state_), state_.champion());
  context_.store.commit();
  return news_;
}

bool Search::is_generation_over() const {
  return state_.spent_in_generation >= context_.terms.sizes.generation;
}

std::optional<Trial> Search::next_trial() {
  const bool has_champion = state_.champion() != 0;
  if (has_champion && (!state_.is_vetted || is_generation_over())) {
    if (std::optional<Trial> trial = gauge_trial(); trial || !state_.is_vetted) return trial;
  }
  if (auto asked = gate_.ask()) {
    bandit_.charge(asked->second, asked->first.cost);
    return asked->first;
  }
  for (const Source source : bandit_.order()) {
    std::optional<Trial> trial =
        has_champion || source == Source::population ? proposer(source).ask() : std::nullopt;
    // One that has no use for its turn saves none up.
    bandit_.charge(source, trial ? trial->cost : 1);
    if (trial) return trial;
  }
  return std::nullopt;
}

/// A champion that is not vetted may hang, so its first cases run alone.
std::optional<Trial> Search::gauge_trial() {
  Gauge& gauge = state_.gauge;
  if (gauge.id != state_.champion()) gauge = {state_.champion()};
  const bool must_wait = !state_.is_vetted && gauge.asked >= first_vetting_cases && gauge.fitness.empty();
  if (must_wait || gauge.asked == context_.terms.sizes.gauge_cases) return std::nullopt;
  return Trial{Source::gauge, 0, selection_.seed(gauge.asked++), gauge.id,
               context_.terms.problem.has_scale ? 0 : state_.start};
}

void Search::ask(const Trial& trial) {
  for (const CandidateId id : {trial.entrant, trial.rival}) {
    if (id != 0) dispatcher_.ask({id, context_.terms.work, trial.seed});
  }
}

double Search::fitness_of(CandidateId id, std::uint64_t seed) {
  if (id == 0) return 0;
  const Result result = dispatcher_.take({id, context_.terms.work, seed});
  if (!result.failed()) return context_.terms.problem.fitness(result);
  if (!context_.terms.problem.failure_puts_out) return 0;
  state_.failed.insert(id);
  population_.remove(id);
  if (id == state_.champion()) depose();
  std::erase(state_.champions, id);
  if (id == state_.start) state_.start = state_.champion();
  context_.blame(context_.tree_of(id));
  return 0;
}

void Search::finish_oldest() {
  const Trial trial = state_.pending.front();
  state_.pending.pop_front();
  const Problem& problem = context_.terms.problem;
  Outcome outcome{fitness_of(trial.entrant, trial.seed), fitness_of(trial.rival, trial.seed)};
  outcome.is_out = outcome.own == 0 && problem.failure_puts_out;
  state_.spent += trial.cost;
  state_.spent_in_generation += trial.cost;

  if (trial.source == Source::gauge) {
    if (trial.entrant != state_.gauge.id) return;
    state_.gauge.fitness.push_back(problem.has_scale ? outcome.own : ratio_of(outcome.own, outcome.other));
    if (state_.is_vetted || state_.gauge.id != state_.champion() ||
        std::ssize(state_.gauge.fitness) < context_.terms.sizes.gauge_cases)
      return;
    state_.is_vetted = true;
    context_.acquit(context_.champion());
  } else if (trial.source != Source::gate) {
    proposer(trial.source).take(trial, outcome);
  } else {
    if (trial.cost > 1 && problem.has_scale)
      state_.training = {state_.training.first + outcome.other, state_.training.second + 1};
    const std::optional<Gate::Verdict> verdict = gate_.take(trial, outcome);
    if (!verdict || outcome.is_out) return;
    if (verdict->is_accepted) return crown(verdict->proposal);
    if (verdict->proposal.source == Source::start) population_.add(verdict->proposal.id);
  }
}

void Search::gather_offers() {
  if (state_.champion() == 0) {
    if (const CandidateId founder = population_.offer(); founder != 0) crown({Source::population, founder});
    return;
  }
  if (!state_.is_vetted) return;
  const auto admit = [&](Source source, CandidateId id) {
    if (id != 0 && id != state_.champion()) gate_.admit(source, id);
  };
  if (!state_.newcomers.empty() && !gate_.has_proposal_of(Source::start)) {
    admit(Source::start, state_.newcomers.front());
    state_.newcomers.pop_front();
  }
  for (const Source source : {Source::tuner, Source::catalogue, Source::population}) {
    if (!gate_.has_proposal_of(source)) admit(source, proposer(source).offer());
  }
}

void Search::crown(const Proposal& proposal) {
  const double gain = proposal.test.mean();
  news_.crown = {proposal.id, state_.champion(), source_names.at(static_cast<int>(proposal.source)),
                 proposal.test.cases, gain};
  context_.store.add_crown(*news_.crown);
  state_.is_vetted = state_.champion() != 0;
  std::erase(state_.champions, proposal.id);
  state_.champions.push_back(proposal.id);
  if (state_.champions.size() > remembered_champions) state_.champions.erase(state_.champions.begin());
  if (state_.start == 0) state_.start = proposal.id;
  state_.spent_at_gain = state_.spent;
  bandit_.credit(proposal.source, gain);
  follow_champion(proposal.source, gain);
  context_.acquit(context_.champion());
}

void Search::depose() {
  news_.has_lost_champion = true;
  state_.champions.pop_back();
  close_gate();
  if (state_.champions.empty() && !state_.newcomers.empty()) {
    state_.champions.push_back(state_.newcomers.front());
    state_.newcomers.pop_front();
  }
  state_.is_vetted = false;
  state_.gauge = {};
  follow_champion(Source::start, 0);
}

/// A proposer's offer was a change to the old champion, and comes again if it still looks good.
void Search::close_gate() {
  for (const Proposal& open : gate_.clear()) {
    if (open.source == Source::start) state_.newcomers.push_front(open.id);
  }
}

void Search::follow_champion(Source source, double gain) {
  close_gate();
  context_.load_champion();
  for (const Source each : {Source::tuner, Source::catalogue, Source::population})
    proposer(each).follow(source, gain);
}

void Search::end_generation() {
  const std::vector<double>& gauged = state_.gauge.fitness;
  const double selection = state_.champion() == 0 ? 0
                                                  : std::accumulate(gauged.begin(), gauged.end(), 0.0) /
                                                        static_cast<double>(gauged.size());
  const auto [sum, count] = std::exchange(state_.training, {});
  Generation& generation = news_.generation.emplace();
  generation = {.number = ++state_.generation,
                .leader = state_.champion(),
                .training_fitness = count == 0 ? selection : sum / count,
                .champion = state_.champion(),
                .selection_fitness = selection};
  state_.spent_in_generation -= context_.terms.sizes.generation;
  context_.store.add_generation(generation, population_.survivors());
}

}  // namespace drover::detail
