#include "evolve/run/opening.hpp"

#include <fmt/format.h>

#include "core/input_error.hpp"
#include "core/random.hpp"
#include "evolve/cases/starts.hpp"

namespace drover::detail {
namespace {

CandidateId file_start(RunStore& store, const Setup& setup, const Tree& start, int generation) {
  return store.intern({0, setup.problem.text_of(start), size_of(start), "start", 0, 0, generation});
}

/// The first starting pipeline holds the title until it is beaten, or fails.
void enter(SearchState& state, CandidateId id) {
  if (state.start == 0) state.start = id;
  if (state.champions.empty()) return state.champions.push_back(id);
  if (id != state.champion() && std::count(state.newcomers.begin(), state.newcomers.end(), id) == 0)
    state.newcomers.push_back(id);
}

class Opening {
 public:
  Opening(RunStore& store, const Setup& setup, RunObserver& observer)
      : store_(store), setup_(setup), problem_(setup.problem), observer_(observer) {}

  SearchState open() {
    const bool is_new = store_.is_new();
    if (is_new) {
      store_.create(setup_.settings, problem_.catalogue, setup_.full_work(), setup_.cases);
      state_.random = Random(setup_.settings.rng_seed).next();
      if (setup_.program) start_program();
    } else {
      resume();
    }
    if (setup_.program) store_.set_program(*setup_.program);
    const CandidateId last = store_.candidate_count();
    for (const Tree& start : setup_.starts) {
      if (const CandidateId id = file(start); id > last) enter(state_, id);
    }
    if (const std::size_t added = store_.candidate_count() - last; added > 0 && !is_new)
      observer_.on_note(fmt::format("New starts that join the run: {}.", added));
    if (state_.champion() == 0 && !is_new) replace_starts(store_, setup_, state_);
    store_.set_search_state(to_text(state_), state_.champion());
    return state_;
  }

 private:
  CandidateId file(const Tree& start) { return file_start(store_, setup_, start, state_.generation); }

  /// A store from before format 4 has no state that this search could use.
  void resume() {
    const std::string text = store_.search_state();
    const std::optional<SearchState> saved = text.empty() ? SearchState{} : state_from(text);
    if (!saved) store_.fail_as_damaged("the search state cannot be read");
    state_ = *saved;
    state_.generation = static_cast<int>(store_.history().size());
    observer_.on_note(fmt::format("Resuming after generation {}, with {} evaluations stored.",
                                  state_.generation, store_.evaluation_count()));
    const Era era = store_.era();
    const bool is_new_era = era.work != setup_.full_work() || era.catalogue != problem_.catalogue;
    if (is_new_era) {
      observer_.on_note(std::string(setup_.program
                                        ? "The source or its commands have changed, so a new era begins"
                                    : era.work != setup_.work ? "This call has time for a larger budget"
                                                              : "The primitives have changed") +
                        ": earlier scores are kept but no longer compared, and " +
                        (setup_.program ? "the champion's values carry over by name."
                                        : "the survivors are measured again."));
      store_.begin_era(problem_.catalogue, setup_.full_work());
    }
    if (!is_new_era && !text.empty()) return;
    const SearchState old = std::exchange(state_, {});
    state_.generation = old.generation;
    state_.last_candidate = store_.candidate_count();
    state_.random = Random(setup_.settings.rng_seed + state_.last_candidate).next();
    setup_.program ? start_program(old) : start_afresh(old, era.work);
  }

  /// The file as it is becomes the result, and challenges what the last era's champion had changed.
  void start_program(const SearchState& old = {}) {
    const MarkedSource& marked = *setup_.program.value().marked;
    state_.start = file(marked.start());
    store_.set_result(state_.start, 0);
    if (old.champion() != 0) {
      const Tree tree = marked.carried_over(store_.existing_candidate(old.start).pipeline,
                                            store_.existing_candidate(old.champion()).pipeline);
      enter(state_, store_.intern({0, marked.text_of(tree), size_of(tree), "carry-over", old.champion(), 0,
                                   state_.generation}));
    }
    enter(state_, state_.start);
  }

  /// Keeps only the champion and the survivors, as far as this build can read them.
  void start_afresh(const SearchState& old, std::int64_t old_work) {
    std::vector<CandidateId> kept{store_.champion().value_or(Candidate{}).id};
    kept.insert(kept.end(), old.newcomers.begin(), old.newcomers.end());
    for (const Survivor& survivor : store_.survivors()) kept.push_back(survivor.candidate);

    const std::vector<CandidateId> starts = store_.starts();
    const std::optional<TestFigure> tested = old.start == 0 ? store_.test_figure() : std::nullopt;
    const CandidateId first = old.start != 0   ? old.start
                              : tested         ? tested->start
                              : starts.empty() ? 0
                                               : starts.front();
    if (tree_of(first)) state_.start = first;
    if (state_.start != 0 && !setup_.settings.from_scratch) {
      // A run that began with a built-in pipeline's side for another budget gets the side for this one.
      const auto side_now = [&](const Tree& tree) {
        return file(side_of(problem_, setup_.freedom, setup_.work, tree));
      };
      Tree whole = tree_of(first).value();
      for (const std::int64_t work : {old_work, problem_.least_work})
        whole = whole_of(problem_, setup_.freedom, work, whole);
      state_.start = side_now(whole);
      if (state_.start != first) kept.push_back(state_.start);
      // At the full budget each new champion replaces the result, so it is the result that must be beaten.
      const auto result = store_.has_chosen_result() ? tree_of(store_.result().value().id) : std::nullopt;
      if (old_work != setup_.work && !setup_.is_budget_reduced())
        enter(state_, result ? side_now(*result) : state_.start);
    }
    if (old.generation == 0) kept.insert(kept.end(), starts.begin(), starts.end());
    for (const CandidateId id : kept) {
      if (tree_of(id)) enter(state_, id);
    }
  }

  /// Nothing for a candidate that this build cannot read.
  std::optional<Tree> tree_of(CandidateId id) const {
    try {
      return id == 0 ? std::nullopt : std::optional(problem_.tree_of(store_.existing_candidate(id).pipeline));
    } catch (const InputError& error) {
      observer_.on_note(fmt::format("Candidate {} is set aside: {}.", id, error.cause));
      return std::nullopt;
    }
  }

  RunStore& store_;
  const Setup& setup_;
  const Problem& problem_;
  RunObserver& observer_;
  SearchState state_;
};

}  // namespace

SearchState open_run(RunStore& store, const Setup& setup, RunObserver& observer) {
  return Opening(store, setup, observer).open();
}

void replace_starts(RunStore& store, const Setup& setup, SearchState& state) {
  if (!setup.freedom.is_whole())
    throw InputError("--vary", "every pipeline that could be varied fails; give --from one that works");
  if (setup.settings.from_scratch) return;
  for (const Tree& start : starts_for(setup.problem, setup.freedom, setup.work)) {
    if (const CandidateId id = file_start(store, setup, start, state.generation); !store.has_failed(id))
      enter(state, id);
  }
  if (state.champion() == 0) return;
  // All that the proposers knew was of the failed ones.
  state.pending.clear();
  state.tuner = {};
  state.catalogue = {};
  state.population = {};
}

}  // namespace drover::detail
