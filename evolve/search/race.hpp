#pragma once

#include <vector>

#include "evolve/search/search_context.hpp"
#include "evolve/search/statistics.hpp"

namespace drover::detail {

/// The races of one generation. Each entrant runs alone against the mean of a few rivals on the same cases,
/// up the ladder, until a paired test shows that it is worse. One that loses overall but leads in a niche
/// goes on in that niche.
class Races {
 public:
  /// The rivals are measured on the whole batch, and count as finishers.
  Races(SearchContext& context, const std::vector<Member>& rivals);

  /// How an offspring reaches the full budget.
  enum class Way : std::uint8_t {
    ladder,    ///< By ending ahead on every rung.
    shortcut,  ///< By not being far behind on the first: some gains show only at the full budget.
    direct,    ///< At once, since there is evidence for it already.
  };

  void enter_offspring(const Member& offspring, Way way);

  /// A member gathers evidence at the full budget, and is a finisher however it does.
  void enter_member(const Member& member);

  /// With their records extended, once the agenda is complete. Some may have failed.
  const std::vector<Member>& finishers() const { return finishers_; }

 private:
  struct Race {
    Member entrant;
    bool is_member = false;
    Way way = Way::direct;
    int rung = 0;
    std::vector<std::int64_t> cases{};
    std::vector<double> leads{};  ///< Over the rivals, on the first of the cases at this rung.
    std::vector<bool> mirrors{};  ///< For each rival, whether all results so far equal its own.
  };

  void begin_rung(Race race, int rung);
  void ask(Race race);
  void note(Race& race, const SearchContext::Table& table) const;
  void judge(Race race);
  Sample lead_of(const Race& race, int niche) const;
  int promising_niche(const Race& race) const;

  SearchContext& context_;
  std::vector<CandidateId> rivals_;
  std::vector<Member> finishers_;
};

}  // namespace drover::detail
