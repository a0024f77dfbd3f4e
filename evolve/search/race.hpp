#pragma once

#include <map>
#include <utility>
#include <vector>

#include "evolve/search/search_context.hpp"
#include "support/statistics.hpp"

namespace drover::detail {

/// An offspring that its race did not show to be worse than its rivals.
struct Hopeful {
  CandidateId id = 0;
  Sample lead;  ///< As a share of the rivals' fitness, at the last budget that it reached.
};

/// The races of one generation. Each entrant runs alone against the mean of a few rivals on the same cases,
/// up the ladder, for as long as it may prove better and is among the best that have come so far. One that
/// loses overall but leads in a niche goes on in that niche.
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

  /// Finishers or not, the surest of a gain first.
  std::vector<Hopeful> hopefuls() const;

 private:
  struct Race {
    Member entrant;
    bool is_member = false;
    Way way = Way::direct;
    int rung = 0;
    std::vector<std::int64_t> cases{};
    std::vector<double> leads{};  ///< Over the rivals, on the first of the cases at this rung.
    double rivals_fitness = 0;    ///< Its sum on those cases.
    std::vector<bool> mirrors{};  ///< For each rival, whether all results so far equal its own.
    bool was_copy = false;        ///< Of a rival, at a lower budget.
  };

  void begin_rung(Race race, int rung);
  void ask(Race race);
  void note(Race& race, const SearchContext::Table& table) const;
  void judge(Race race);
  void judge_copy(Race race);
  void judge_below_the_top(Race race, const Sample& lead);
  void judge_at_the_top(Race race, const Sample& lead);
  void lose(Race race, const Sample& lead);
  bool makes_the_cut(const Race& race, const Sample& lead);
  Sample lead_of(const Race& race, int niche) const;
  int promising_niche(const Race& race) const;

  SearchContext& context_;
  std::vector<CandidateId> rivals_;
  std::vector<Member> finishers_;
  std::vector<Hopeful> hopefuls_;
  /// By rung and number of cases: the leads that the offspring so far could hope for, sorted.
  std::map<std::pair<int, int>, std::vector<double>> standings_;
};

}  // namespace drover::detail
