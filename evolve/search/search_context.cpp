#include "evolve/search/search_context.hpp"

#include <utility>

#include "evolve/search/quarantine.hpp"
#include "strategies/language/parse.hpp"
#include "strategies/language/print.hpp"

namespace drover::detail {

SearchContext::SearchContext(const Setup& setup, RunStore& run, Dispatcher& dispatcher, SearchState saved)
    : problem(setup.problem),
      store(run),
      state(std::move(saved)),
      settings(setup.settings),
      freedom(setup.freedom),
      frame(problem),
      sizes(setup.sizes),
      random(state.random),
      training(problem, Purpose::training, settings.rng_seed),
      selection(problem, Purpose::selection, settings.rng_seed),
      agenda(dispatcher, sizes.window) {}

Enlisted SearchContext::enlist(const Tree& tree, std::string_view origin, CandidateId parent,
                               CandidateId other_parent) {
  Tree whole = tree;
  if (origin != "start") {
    const CandidateId framer = parent != 0 || state.members.empty() ? parent : state.members.front().id;
    whole = frame.refilled(framer == 0 ? Tree{} : whole_tree_of(framer), tree);
  }
  const int size = size_of(whole);
  const CandidateId id = store.intern(
      {0, print(whole, grammar()), size, std::string(origin), parent, other_parent, state.generation + 1});
  const bool is_new = id > state.last_candidate;
  if (is_new) state.last_candidate = id;
  return {{id, size}, is_new};
}

Tree SearchContext::tree_of(CandidateId id) const { return frame.inside(whole_tree_of(id)); }

Tree SearchContext::whole_tree_of(CandidateId id) const {
  if (id == 0 || id != last_parsed_) {
    last_tree_ = parse(store.existing_candidate(id).pipeline, grammar(), "candidate " + std::to_string(id));
    last_parsed_ = id;
  }
  return last_tree_;
}

std::vector<std::int64_t> SearchContext::batch(int niche) const {
  std::vector<std::int64_t> indices;
  const std::int64_t first = std::int64_t{state.generation} * sizes.batch;
  for (std::int64_t index = first; index < first + sizes.batch; ++index) {
    if (niche == no_niche || is_in(problem.niches[niche], problem, index)) indices.push_back(index);
  }
  return indices;
}

bool SearchContext::lacks_time_to(Step step) const {
  const int unmeasured = state.champion_fitness < 0 ? 2 : 1;
  const int cases = static_cast<int>(step) * sizes.batch + unmeasured * sizes.selection_cases;
  return ends_before && ends_before(cases * sizes.full_work());
}

Task SearchContext::task_for(const std::vector<CandidateId>& candidates, Cases& cases,
                             std::span<const std::int64_t> indices, std::int64_t work,
                             std::function<void(const Table&)> then) {
  Task task;
  for (const CandidateId candidate : candidates) {
    for (const std::int64_t index : indices) task.requests.push_back({candidate, work, cases.seed(index)});
  }
  task.work = work * std::ssize(indices);
  task.then = [this, candidates, then = std::move(then)](const std::vector<Result>& results) {
    const std::size_t columns = results.size() / candidates.size();
    Table table(candidates.size());
    for (std::size_t index = 0; index < results.size(); ++index) {
      table[index / columns].push_back(results[index].fitness());
      if (results[index].failed()) blame(*this, candidates[index / columns]);
    }
    then(table);
  };
  return task;
}

}  // namespace drover::detail
