#pragma once

#include <array>
#include <deque>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "evolve/search/noise.hpp"
#include "evolve/store/records.hpp"
#include "strategies/language/tree.hpp"
#include "support/sequential_test.hpp"

// All that a search remembers, as plain values. With the stored evaluations it fixes all that follows.
namespace drover::detail {

/// Who asks for an evaluation, or offers a tree. The first three are the proposers.
enum class Source : std::uint8_t { tuner, catalogue, population, start, gate, gauge };
inline constexpr int proposer_count = 3;

/// An entrant and its rival, if any, on one case.
struct Trial {
  Source source = Source::gauge;
  std::int64_t ticket = 0;  ///< By which its source knows it.
  std::uint64_t seed = 0;
  CandidateId entrant = 0;
  CandidateId rival = 0;
  int cost = 1;  ///< The evaluations that no earlier trial has asked for.
};

/// A case for screening, as opposed to one of the gate's.
struct ScreeningCase {
  std::uint64_t seed = 0;
  bool is_new = true;  ///< To the champion.
};

struct TunedNumber {
  double given = 0;  ///< Its value in the champion. The next three are in steps.
  double centre = 0;
  double average = 0;  ///< Of the recent centres.
  double reach = 0;    ///< How far probes move it, in the root mean square.
  double age = 0;      ///< The probes that it has learnt from.
};

struct TunerState {
  std::map<std::string, TunedNumber> numbers;
  int probes = 0;
  int probes_at_offer = 0;
  int in_flight = 0;
  std::uint64_t seed = 0;                 ///< Of the newest probe.
  std::map<std::int64_t, double> levels;  ///< The mean fitness of each finished probe of a case, by ticket.
  Noise level_noise;
};

/// What is known of one neighbour of the champion, under this and, with less weight, earlier champions.
struct NeighbourRecord {
  double cases = 0;
  double lead = 0;        ///< The sum, in standard deviations.
  int fresh_cases = 0;    ///< Those under this champion.
  double fresh_lead = 0;  ///< Their mean.
  int in_flight = 0;
  int next_case = 0;  ///< Its place in `CatalogueState::cases`.
};

struct CatalogueState {
  std::map<std::string, NeighbourRecord> records;
  std::vector<ScreeningCase> cases;
  std::int64_t first_ticket = 0;  ///< Lower ones were for an earlier champion.
  int asked = 0;                  ///< Under this champion.
  double cases_since_gain = 0;
  std::string offered;  ///< The key of the neighbour that went to the gate last.
};

struct Member {
  CandidateId id = 0;
  Tree tree;                                 ///< Not saved.
  std::map<std::int64_t, double> fitness{};  ///< By the number of the shared case.
  bool was_offered = false;
};

struct PopulationState {
  std::vector<Member> members;                            ///< The best first.
  std::map<std::int64_t, Member> offspring;               ///< On trial, by ticket.
  std::deque<std::pair<std::int64_t, std::int64_t>> due;  ///< A ticket and a case, to be asked for.
  std::map<std::int64_t, ScreeningCase> cases;
  std::map<std::int64_t, double> reference;  ///< The fitness from which leads on each case are counted.
  std::int64_t tickets = 0;
  int births_on_case = 0;
  int founders = 0;  ///< Random trees that are still to be grown.
};

struct Proposal {
  Source source = Source::start;
  CandidateId id = 0;
  std::int64_t ticket = 0;
  std::int64_t first_case = 0;
  int asked = 0;
  SequentialTest test{};
};

struct GateState {
  std::vector<Proposal> open;
  std::int64_t tickets = 0;
  std::int64_t next_first_case = 0;
  std::int64_t unseen_case = 0;  ///< From here on the champion has no results.
};

/// A proposer's recent gains and costs, which fade together.
struct Account {
  double gain = 0;
  double spent = 0;
  double debt = 0;  ///< Its evaluations beyond its share.
};

/// A primitive that is blamed for failures.
struct Suspect {
  int strikes = 0;
  int generation = 0;  ///< Of the last.
};

/// The champion on the first selection cases.
struct Gauge {
  CandidateId id = 0;
  int asked = 0;
  std::vector<double> fitness{};
};

struct SearchState {
  int generation = 0;  ///< How many are complete.
  std::uint64_t random = 0;
  CandidateId start = 0;               ///< The first sound start, or the first champion.
  std::vector<CandidateId> champions;  ///< The last one reigns; if it ever fails, the one before returns.
  std::deque<CandidateId> newcomers;   ///< Starts and earlier survivors, on their way to the gate.
  CandidateId last_candidate = 0;  ///< The store may hold later ones, bred before a kill; they count as new.
  bool is_vetted = false;          ///< Whether anything may be bred from the champion.
  std::int64_t spent = 0;          ///< Evaluations in this era.
  std::int64_t spent_at_gain = 0;
  std::int64_t spent_in_generation = 0;
  std::pair<double, int>
      training{};  ///< The sum and count of the champion's fitnesses at the gate, in this generation.
  std::deque<Trial> pending;
  Gauge gauge;
  GateState gate;
  TunerState tuner;
  CatalogueState catalogue;
  PopulationState population;
  std::array<Account, proposer_count> accounts{};
  std::int64_t screening_cases = 0;  ///< Drawn so far.
  Noise noise;                       ///< On the scale of probes.
  Noise luck;                        ///< How much a proposal's lead varies at the gate.
  std::map<std::string, Suspect> suspects;
  std::set<CandidateId> failed;  ///< Those that a failure has put out.

  CandidateId champion() const { return champions.empty() ? 0 : champions.back(); }
};

std::string to_text(const SearchState& state);
/// Nothing if the text is damaged.
std::optional<SearchState> state_from(const std::string& text);

}  // namespace drover::detail
