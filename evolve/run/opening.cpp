#include "evolve/run/opening.hpp"

#include <fmt/format.h>

#include "core/input_error.hpp"
#include "core/random.hpp"
#include "evolve/search/starts.hpp"
#include "strategies/language/parse.hpp"
#include "strategies/language/print.hpp"

namespace drover::detail {
namespace {

class Opening {
 public:
  Opening(RunStore& store, const Setup& setup, RunObserver& observer)
      : store_(store), setup_(setup), problem_(setup.problem), observer_(observer) {}

  SearchState open() {
    store_.is_new() ? create() : resume();
    store_.set_search_state(to_text(state_), state_.champion());
    return state_;
  }

 private:
  void create() {
    store_.create(setup_.settings, problem_.catalogue, setup_.work, setup_.cases);
    state_.random = Random(setup_.settings.rng_seed).next();
    admit(setup_.starts);
  }

  void resume() {
    const std::optional<SearchState> saved = state_from(store_.search_state());
    if (!saved) store_.fail_as_damaged("the search state cannot be read");
    state_ = *saved;
    observer_.on_note(fmt::format("Resuming after generation {}, with {} evaluations stored.",
                                  state_.generation, store_.evaluation_count()));
    if (const Era era = store_.era(); era.work != setup_.work || era.catalogue != problem_.catalogue) {
      observer_.on_note(
          std::string(era.work != setup_.work ? "This call has time for a larger budget"
                                              : "The primitives have changed") +
          ": earlier scores are kept but no longer compared, and the survivors are measured again.");
      begin_era();
      if (era.work != setup_.work && !setup_.settings.from_scratch) follow_budget(era.work);
    }
    if (const int added = admit(setup_.starts); added > 0)
      observer_.on_note(fmt::format("New starting pipelines that join the population: {}.", added));
  }

  /// A run that began with a built-in pipeline's side for its old budget gets the side for the new one. At
  /// the full budget each new champion replaces the result, so it is the result that must be beaten.
  void follow_budget(std::int64_t old_work) {
    const auto side_now = [&](const Tree& tree) {
      return file_start(side_of(problem_, setup_.freedom, setup_.work, tree));
    };
    const std::optional<Tree> start = tree_of(state_.start);
    if (!start) return;
    Member side = side_now(whole_of(problem_, setup_.freedom, old_work, *start));
    state_.start = side.id;
    add_member(side);
    if (setup_.is_budget_reduced()) return;
    if (const auto result = store_.has_chosen_result() ? tree_of(store_.result().value().id) : std::nullopt)
      side = side_now(*result);
    add_member(side);
    std::erase(state_.champions, side.id);
    state_.champions.push_back(side.id);
  }

  /// Nothing for a candidate that this build cannot read.
  std::optional<Tree> tree_of(CandidateId id) const {
    try {
      return id == 0 ? std::nullopt
                     : std::optional(parse(store_.existing_candidate(id).pipeline, *problem_.grammar));
    } catch (const InputError& error) {
      observer_.on_note(fmt::format("Candidate {} is set aside: {}.", id, error.cause));
      return std::nullopt;
    }
  }

  /// Forgets every score, and every candidate that this build cannot read.
  void begin_era() {
    store_.begin_era(problem_.catalogue, setup_.work);
    std::erase_if(state_.members, [&](const Member& member) { return !tree_of(member.id); });
    std::erase_if(state_.champions, [&](CandidateId id) { return !tree_of(id); });
    if (!tree_of(state_.start)) state_.start = state_.champion();
    for (Member& member : state_.members) member = {member.id, member.size};
    state_.last_candidate = store_.candidate_count();
    state_.tuner = {};
    state_.suspects.clear();
    state_.champion_fitness = -1;
    state_.last_challenger = 0;
    if (state_.members.empty() && !setup_.settings.from_scratch) {
      for (const Tree& start : starts_for(problem_, setup_.freedom, setup_.work))
        add_member(file_start(start));
    }
  }

  /// Returns how many of the pipelines are new to the run.
  int admit(const std::vector<Tree>& starts) {
    int added = 0;
    for (const Tree& start : starts) {
      const CandidateId known = store_.candidate_count();
      const Member member = file_start(start);
      if (member.id <= known) continue;
      add_member(member);
      ++added;
    }
    return added;
  }

  Member file_start(const Tree& start) {
    const int size = size_of(start);
    return {store_.intern({0, print(start, *problem_.grammar), size, "start", 0, 0, state_.generation}),
            size};
  }

  /// The first starting pipeline holds the title until it is beaten, or fails.
  void add_member(const Member& member) {
    std::vector<Member>& members = state_.members;
    if (std::none_of(members.begin(), members.end(), [&](const Member& one) { return one.id == member.id; }))
      members.push_back(member);
    state_.last_candidate = store_.candidate_count();
    if (state_.champions.empty()) state_.champions.push_back(member.id);
    if (state_.start == 0) state_.start = member.id;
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

}  // namespace drover::detail
