#pragma once

#include <vector>

#include "evolve/search/search_context.hpp"

// Who lives on. Members are compared with the leader, on the cases that both have in their records.
namespace drover::detail {

/// The members of the next generation: the leader, the other elites by rank, and a specialist for each niche
/// that has one. The leader stays unless another is significantly better.
std::vector<Member> choose_survivors(const SearchContext& context, std::vector<Member> finishers);

/// The leader and the next few members that are not clearly worse.
std::vector<Member> choose_rivals(const std::vector<Member>& members);

struct Specialist {
  int niche = no_niche;
  Member member;
  double lead = 0;  ///< Over the leader in that niche, at least.
};

/// The best of `members` in each niche where it beats the leader, their first, at that risk; strongest first.
std::vector<Specialist> find_specialists(const Problem& problem, const std::vector<Member>& members,
                                         double risk);

/// A board counts once in their intervals.
std::vector<Survivor> describe_survivors(SearchContext& context);

}  // namespace drover::detail
