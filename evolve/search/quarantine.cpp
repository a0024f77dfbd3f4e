#include "evolve/search/quarantine.hpp"

#include <algorithm>

#include "evolve/search/starts.hpp"

namespace drover::detail {
namespace {

constexpr int tolerated_strikes = 1;
constexpr int longest_term = 6;  // As a power of two, in generations.

std::set<std::string> untrusted_in(const SearchContext& context, const Tree& tree) {
  std::set<std::string> names = primitives_in(tree, context.grammar());
  const auto trust = [&](const Tree& sound) {
    for (const std::string& name : primitives_in(sound, context.grammar())) names.erase(name);
  };
  for (const Tree& whole : context.problem.default_starts) {
    const Tree start = context.frame.inside(built_in_at(context.sizes.full_work(), whole));
    if (start != tree) trust(start);
  }
  for (const Member& member : context.state.members) {
    if (!member.record.empty() && !context.failed.contains(member.id)) trust(context.tree_of(member.id));
  }
  return names;
}

}  // namespace

void blame(SearchContext& context, CandidateId failed) {
  const bool is_first_failure = context.failed.insert(failed).second;
  std::map<std::string, Suspect>& suspects = context.state.suspects;
  std::set<std::string> names = untrusted_in(context, context.tree_of(failed));
  int most = 0;
  for (const std::string& name : names) most = std::max(most, suspects[name].strikes);
  std::erase_if(names, [&](const std::string& name) { return suspects[name].strikes < most; });
  if (names.size() > 1 && !is_first_failure) return;
  for (const std::string& name : names) suspects[name] = {most + 1, context.state.generation};
}

void acquit(SearchContext& context, CandidateId sound) {
  if (context.state.suspects.empty() || context.failed.contains(sound)) return;
  for (const std::string& name : primitives_in(context.tree_of(sound), context.grammar()))
    context.state.suspects.erase(name);
}

bool is_quarantined(const SearchContext& context, const Tree& tree) {
  const SearchState& state = context.state;
  if (state.suspects.empty()) return false;
  const auto is_serving = [&](const std::string& name) {
    const auto found = state.suspects.find(name);
    if (found == state.suspects.end()) return false;
    const auto [strikes, generation] = found->second;
    return strikes > tolerated_strikes &&
           state.generation <= generation + (1 << std::min(strikes, longest_term));
  };
  const std::set<std::string> names = primitives_in(tree, context.grammar());
  return std::any_of(names.begin(), names.end(), is_serving);
}

void vet_newcomers(SearchContext& context) {
  constexpr std::size_t growth = 3;
  std::vector<Member>& members = context.state.members;
  const std::vector<std::int64_t> batch = context.batch();
  const auto measure = [&](std::size_t from, std::size_t to, std::int64_t work) {
    for (const Member& member : members) {
      if (!member.record.empty()) continue;
      context.agenda.add(context.task_for({member.id}, context.training,
                                          std::span(batch).subspan(from, to - from), work,
                                          [](const SearchContext::Table& /*table*/) {}));
    }
    context.agenda.complete();
    std::erase_if(members, [&](const Member& member) { return context.failed.contains(member.id); });
  };
  measure(0, 1, context.sizes.ladder.front());
  const std::size_t cases = std::min<std::size_t>(batch.size(), context.problem.strata);
  for (std::size_t done = 0, next = growth; done < cases; done = next, next *= growth + 1)
    measure(done, std::min(next, cases), context.sizes.full_work());
}

}  // namespace drover::detail
