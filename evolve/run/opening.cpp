#include "evolve/run/opening.hpp"

#include <fmt/format.h>

#include "core/input_error.hpp"
#include "core/random.hpp"
#include "evolve/cases/inputs.hpp"
#include "evolve/search/search_context.hpp"
#include "evolve/search/sizes.hpp"
#include "evolve/search/starts.hpp"
#include "evolve/variation/freedom.hpp"
#include "strategies/language/parse.hpp"
#include "strategies/language/print.hpp"
#include "support/shell_word.hpp"

namespace drover::detail {
namespace {

std::vector<Tree> first_starts(const Problem& problem, const RunOptions& options, const Freedom& freedom,
                               std::int64_t work) {
  return options.from_scratch ? freedom.admitted({}) : starts_for(problem, freedom, work, options.starts);
}

class Opening {
 public:
  Opening(RunStore& store, const Problem& problem, const RunOptions& options, int workers,
          RunObserver& observer)
      : store_(store), problem_(problem), options_(options), workers_(workers), observer_(observer) {}

  SearchState open() {
    store_.is_new() ? create() : resume();
    store_.set_search_state(to_text(state_), state_.champion());
    store_.commit();
    describe();
    return state_;
  }

 private:
  void create() {
    const Freedom freedom(*problem_.grammar, options_.vary, options_.without);
    const int fitting = options_.population_follows_workers ? offspring_per_worker * workers_ : 0;
    const RunSettings settings{options_.rng_seed.value_or(1),
                               options_.population.value_or(std::max(default_population, fitting)),
                               options_.from_scratch,
                               options_.work.has_value(),
                               freedom.vary(),
                               freedom.without()};
    store_.create(settings, problem_.catalogue,
                  options_.work.value_or(affordable_work(settings.population).value_or(problem_.most_work)),
                  options_.cases);
    state_.random = Random(settings.rng_seed).next();
    state_.is_fine = options_.is_fine;
    admit(first_starts(problem_, options_, freedom, store_.era().work));
  }

  void resume() {
    const RunSettings settings = store_.settings();
    const Era era = store_.era();
    const std::optional<SearchState> saved = state_from(store_.search_state());
    if (!saved) store_.fail_as_damaged("the search state cannot be read");
    state_ = *saved;
    refuse_contradictions(settings, era);
    const bool may_rise = !settings.work_is_given && !options_.work;
    const std::int64_t affordable = may_rise ? affordable_work(settings.population).value_or(0) : 0;
    const bool rises = affordable > era.work && affordable >= std::min(2 * era.work, problem_.most_work);
    const std::int64_t work = rises ? affordable : era.work;
    const Freedom freedom = freedom_of(problem_, settings);
    const std::vector<Tree> starts =
        options_.starts.empty() ? options_.starts : starts_for(problem_, freedom, work, options_.starts);
    observer_.on_note(fmt::format("Resuming after generation {}, with {} evaluations stored.",
                                  state_.generation, store_.evaluation_count()));

    if (rises || era.catalogue != problem_.catalogue) {
      observer_.on_note(
          std::string(rises ? "This call has time for a larger budget" : "The primitives have changed") +
          ": earlier scores are kept but no longer compared, and the survivors are measured again.");
      begin_era(work);
      follow_built_in_start(freedom, era.work, work);
    }
    if (const int added = admit(starts); added > 0) {
      observer_.on_note(fmt::format("New starting pipelines that join the population: {}.", added));
    }
  }

  /// A run that began with a built-in pipeline's side for its old budget gets the side for the new one, and
  /// is tested against that from now on.
  void follow_built_in_start(const Freedom& freedom, std::int64_t old_work, std::int64_t work) {
    if (state_.start == 0) return;
    const std::string text = store_.existing_candidate(state_.start).pipeline;
    for (const Tree& whole : problem_.default_starts) {
      const Tree old_side = built_in_at(old_work, whole);
      if (old_side == built_in_at(work, whole) || print(old_side, *problem_.grammar) != text) continue;
      const std::vector<Tree> sides = starts_for(problem_, freedom, work, {whole});
      admit(sides);
      state_.start = file_start(sides.front()).id;
    }
  }

  void refuse_contradictions(const RunSettings& settings, const Era& era) const {
    const auto refuse = [&](const std::string& made_with, const std::string& given) {
      throw InputError(
          options_.folder.string(),
          fmt::format("this run has {}, which {} contradicts. Leave that out to resume it, or start "
                      "another with --dir NEW --from {}",
                      made_with, given, shell_word(options_.folder.string())));
    };
    const auto compare = [&](const char* flag, const auto& given, const auto& stored) {
      if (given && *given != stored)
        refuse(fmt::format("{} {}", flag, stored), fmt::format("{} {}", flag, *given));
    };
    compare("--population", options_.population, settings.population);
    compare("--work", options_.work, era.work);
    compare("--rng-seed", options_.rng_seed, settings.rng_seed);
    if (options_.from_scratch && !settings.from_scratch) refuse("starting pipelines", "--from-scratch");
    if (!options_.starts.empty() && settings.from_scratch) refuse("--from-scratch", "--from");
    if (options_.is_fine && !state_.is_fine) refuse("no --fine", "--fine");

    const auto compare_text = [&](const std::string& flag, const std::string& given,
                                  const std::string& stored) {
      if (!given.empty() && given != stored)
        refuse(stored.empty() ? "no " + flag : flag + " " + stored, flag + " " + given);
    };
    const Freedom asked(*problem_.grammar, options_.vary, options_.without);
    compare_text("--vary", comma_list(asked.vary()), comma_list(settings.vary));
    compare_text("--without", comma_list(asked.without()), comma_list(settings.without));
    if (options_.cases.are_the_contests()) return;
    const ChosenCases& given = options_.cases;
    const ChosenCases stored = store_.cases();
    compare_text("--K", values_text(given.narrowing.robots), values_text(stored.narrowing.robots));
    compare_text("--W", values_text(given.narrowing.segments), values_text(stored.narrowing.segments));
    if (!given.files.empty() && !have_same_inputs(given, stored)) {
      refuse(stored.files.empty()
                 ? "generated cases"
                 : fmt::format("its own copies of other instances ({})", stored.files.size()),
             "--inputs " + shell_word(given.folder));
    }
  }

  std::optional<std::int64_t> affordable_work(int population) const {
    if (!options_.deadline) return options_.generations ? std::nullopt : std::optional(problem_.most_work);
    // In whole seconds, so that the time taken to get here changes nothing.
    const auto left = std::chrono::ceil<std::chrono::seconds>(*options_.deadline - RunOptions::Clock::now());
    return work_for(problem_, population, workers_, static_cast<double>(left.count()));
  }

  /// Forgets every score, and every candidate that this build cannot read.
  void begin_era(std::int64_t work) {
    store_.begin_era(problem_.catalogue, work);
    const auto is_unreadable = [&](CandidateId id) {
      try {
        parse(store_.existing_candidate(id).pipeline, *problem_.grammar);
        return false;
      } catch (const InputError& error) {
        observer_.on_note(fmt::format("Candidate {} is set aside: {}.", id, error.cause));
        return true;
      }
    };
    std::erase_if(state_.members, [&](const Member& member) { return is_unreadable(member.id); });
    std::erase_if(state_.champions, is_unreadable);
    if (state_.start != 0 && is_unreadable(state_.start)) state_.start = state_.champion();
    for (Member& member : state_.members) member = {member.id, member.size};
    state_.last_candidate = store_.candidate_count();
    state_.tuner = {};
    state_.suspects.clear();
    state_.champion_fitness = -1;
    state_.last_challenger = 0;
    if (state_.members.empty() && !store_.settings().from_scratch) {
      for (const Tree& start : starts_for(problem_, freedom_of(problem_, store_.settings()), work))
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
    if (!state_.members.empty() && state_.members.back().id == member.id) return;
    state_.members.push_back(member);
    state_.last_candidate = store_.candidate_count();
    if (state_.champions.empty()) state_.champions.push_back(member.id);
    if (state_.start == 0) state_.start = member.id;
  }

  void describe() const {
    const int population = store_.settings().population;
    const std::int64_t work = store_.era().work;
    const bool was_chosen =
        !store_.settings().work_is_given && options_.deadline && work < problem_.most_work;
    observer_.on_note(
        fmt::format("Each case gets --work {} (about {:g} ms){}; {} offspring a generation; {} worker{}.",
                    work, static_cast<double>(work) / 1000, was_chosen ? ", chosen to fit --for" : "",
                    population, workers_, workers_ == 1 ? "" : "s"));
    if (workers_ * offspring_per_worker > 2 * std::max(population, default_population)) {
      observer_.on_note(
          fmt::format("Workers will be idle: to keep them busy, start a run with --population {}.",
                      workers_ * offspring_per_worker));
    }
  }

  RunStore& store_;
  const Problem& problem_;
  const RunOptions& options_;
  int workers_;
  RunObserver& observer_;
  SearchState state_;
};

}  // namespace

void check_new_run(const Problem& problem, const RunOptions& options) {
  first_starts(problem, options, Freedom(*problem.grammar, options.vary, options.without),
               options.work.value_or(problem.most_work));
}

SearchState open_run(RunStore& store, const Problem& problem, const RunOptions& options, int workers,
                     RunObserver& observer) {
  return Opening(store, problem, options, workers, observer).open();
}

}  // namespace drover::detail
