#include "evolve/cases/starts.hpp"

#include <algorithm>

#include "core/input_error.hpp"
#include "evolve/cases/top_branches.hpp"
#include "strategies/language/parse.hpp"

namespace drover::detail {

Tree built_in_at(std::int64_t work, const Tree& start) {
  Features features;
  features.budget = Fixed::from_raw(work * (Fixed::one / 1000));
  return with_branches_decided(start, [&](const Tree& condition) {
    return reads_budget(condition) ? common_answer(condition, {features}) : std::nullopt;
  });
}

Tree side_of(const Problem& problem, const Freedom& freedom, std::int64_t work, const Tree& start) {
  for (const Tree& whole : problem.default_starts) {
    if (start == freedom.with_stand_ins(whole))
      return freedom.with_stand_ins(freedom.fit_side(built_in_at(work, whole)));
  }
  return start;
}

Tree whole_of(const Problem& problem, const Freedom& freedom, std::int64_t work, const Tree& side) {
  for (const Tree& built_in : problem.default_starts) {
    if (Tree whole = freedom.with_stand_ins(built_in); side == side_of(problem, freedom, work, whole))
      return whole;
  }
  return side;
}

std::optional<Tree> readable_tree(const Candidate& candidate, const Grammar& grammar) {
  try {
    return parse(candidate.pipeline, grammar);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

std::vector<Tree> starts_for(const Problem& problem, const Freedom& freedom, std::int64_t work,
                             std::vector<Tree> given) {
  const std::vector<Tree>& built_in = problem.default_starts;
  const bool are_defaults = given.empty();
  if (are_defaults) given = built_in;
  for (Tree& start : given) {
    if (std::find(built_in.begin(), built_in.end(), start) != built_in.end())
      start = freedom.fit_side(built_in_at(work, start));
  }
  return freedom.admitted(given, are_defaults);
}

}  // namespace drover::detail
