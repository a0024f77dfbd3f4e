#pragma once

#include <deque>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "evolve/store/records.hpp"
#include "strategies/language/tree.hpp"

namespace drover::detail {

inline constexpr int no_niche = -1;

/// Fitness at the full budget, by index of the training case.
using Record = std::map<std::int64_t, double>;

/// A candidate that may be a parent.
struct Member {
  CandidateId id = 0;
  int size = 0;
  int niche = no_niche;   ///< If it lives on only as a specialist.
  bool is_tuned = false;  ///< By the probes, in this generation: then it has more evidence than its record.
  Record record{};
};

/// From the root down: each node's name, and which of its children comes next.
using Path = std::vector<std::pair<std::string, std::size_t>>;

/// A change that the probes put to the test; see amendments.hpp.
struct Amendment {
  Path path;
  Tree before;
  Tree after;
  std::int64_t number = 0;
  int probes = 0;
  double support = 0;  ///< The sum, in standard deviations, of the leads of the halves that had it.
  std::string origin = "tuning";  ///< The operator that proposed it.
};

/// A monomial of one of the centre's formulas, or one that might join it; see term_tuner.hpp.
struct TunedTerm {
  Path path;  ///< To the formula.
  std::vector<std::string> features;
  std::int64_t number = 0;  ///< Counted with the amendments.
  double unit = 0;          ///< The coefficient that makes it a small change.
  double given = 0;         ///< Its coefficient in the centre.
  double coefficient = 0;   ///< As the probes have it; 0 while it is left out.
  double support = 0;       ///< While it is left out: as of an amendment, with fading memory.
  int probes = 0;           ///< Since it last came or went.
};

/// Two copies of the tuner's centre, with every constant moved a step in opposite directions, and each
/// amendment made in one of them.
struct Probe {
  std::int64_t number = 0;
  CandidateId plus = 0;
  CandidateId minus = 0;
  std::vector<int> signs;  ///< Of the moves in `plus`; empty once the centre has another shape.
  std::map<std::int64_t, int>
      sides{};  ///< 1 or -1 by number: whether `plus` has the amendment, or more of the term.
};

struct TunerState {
  CandidateId base = 0;  ///< The leader that the centre stems from; 0 before there is one.
  Tree centre;           ///< Its constants are not rounded, so it is not a valid pipeline.
  std::int64_t probes = 0;
  double age = 0;    ///< The probes that the average constant of the centre has learnt from.
  double noise = 0;  ///< The recent mean square of the difference within a probe.
  std::deque<Probe> pending;
  std::vector<Amendment> amendments;
  std::int64_t proposals = 0;  ///< The amendments and terms so far.
  std::vector<TunedTerm> terms{};
};

/// A primitive that is blamed for failures.
struct Suspect {
  int strikes = 0;
  int generation = 0;  ///< Of the last.
};

/// A search between two generations. With the stored evaluations, it fixes all that follows.
struct SearchState {
  int generation = 0;  ///< How many are complete.
  std::uint64_t random = 0;
  CandidateId last_candidate = 0;  ///< The store may hold later ones, bred before a kill; they count as new.
  std::vector<Member> members;     ///< The leader first.
  TunerState tuner;
  CandidateId start = 0;               ///< What the champion is compared with in the end.
  std::vector<CandidateId> champions;  ///< The last one reigns; if it ever fails, the one before returns.
  double champion_fitness = -1;        ///< On the selection seeds; negative until measured.
  CandidateId last_challenger = 0;
  bool has_leapt = false;  ///< The last generation's leader was far behind the new one, or debuts are left.
  std::map<std::string, Suspect> suspects;

  CandidateId champion() const { return champions.empty() ? 0 : champions.back(); }
};

std::string to_text(const SearchState& state);

/// Nothing if the text is damaged.
std::optional<SearchState> state_from(const std::string& text);

}  // namespace drover::detail
