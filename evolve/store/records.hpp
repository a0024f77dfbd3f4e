#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <vector>

// What a run's store holds. A case's fitness is bound / score: 1 is perfect, and a failure counts 0.
#include "support/paired_scores.hpp"

namespace drover {

/// Candidates count from 1 in the order in which they were bred; 0 is none.
using CandidateId = std::int64_t;

/// Every evaluation of a generated case uses this `--rng-seed`.
inline constexpr std::uint64_t evaluation_rng_seed = 1;

/// What a case is used for. Among generated cases, each purpose has its own million seeds, from
/// `1,000,000 * purpose` on.
enum class Purpose : std::uint8_t { training = 1, selection, test };

inline constexpr std::uint64_t seeds_per_purpose = 1'000'000;

/// A store that cannot be read or written. The message names the file and says what to do.
class StoreError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// What is fixed when a run is created.
struct RunSettings {
  std::uint64_t rng_seed = 1;
  int population = 0;
  bool from_scratch = false;
  bool work_is_given = false;          ///< Otherwise a longer call may raise the budget.
  std::vector<std::string> vary{};     ///< The parts of pipelines that may change; all if there is none.
  std::vector<std::string> without{};  ///< The primitives that no candidate may hold.
  bool is_fine = false;                ///< Whether the starts are well tuned already.

  bool operator==(const RunSettings&) const = default;
};

/// A stretch of a run within which scores are comparable.
struct Era {
  int number = 0;         ///< From 1.
  std::string catalogue;  ///< The fingerprint of the primitives.
  std::int64_t work = 0;  ///< The full budget of a case.
};

struct Candidate {
  CandidateId id = 0;
  std::string pipeline;  ///< Canonical text, on one line.
  int size = 0;          ///< In nodes.
  std::string origin;    ///< The operator that made it: "start", "crossover", "tuning" and so on.
  CandidateId parent = 0;
  CandidateId other_parent = 0;
  int generation = 0;
};

/// What a pipeline did on one case.
struct Result {
  std::int64_t score = 0;
  std::int64_t bound = 0;
  std::int64_t microseconds = 0;
  std::string failure{};  ///< Why there is no score; empty if there is one.

  // These two are never stored.
  bool stops_run = false;  ///< The failure is the machine's, not the candidate's.
  std::string survey{};

  bool failed() const { return !failure.empty(); }
  std::optional<double> points() const { return failed() ? std::nullopt : std::optional<double>(score); }

  double fitness() const {
    if (failed()) return 0;
    // Where all robots start at home, a needless command must cost something, and less than a failure.
    if (bound == 0) return 1 / static_cast<double>(1 + score);
    return score == 0 ? 1 : static_cast<double>(bound) / static_cast<double>(score);
  }
};

/// One candidate on all cases of one board.
struct BoardScore {
  Sample score;
  bool has_failed = false;

  void add(const Result& result) {
    score.add(static_cast<double>(result.score));
    has_failed |= result.failed();
  }
  std::optional<double> points() const { return has_failed ? std::nullopt : std::optional(score.mean()); }
};

/// Names one evaluation.
struct Request {
  CandidateId candidate = 0;
  std::int64_t work = 0;
  std::uint64_t seed = 0;

  auto operator<=>(const Request&) const = default;  // NOLINT(modernize-use-nullptr)
};

struct Evaluation {
  Request request;
  Result result;
  std::string catalogue;  ///< Only a build with this fingerprint reproduces the result.
};

/// The state of a run at the end of one generation.
struct Generation {
  int number = 0;  ///< From 1.
  int era = 0;
  double seconds = 0;            ///< Of the whole run so far.
  std::int64_t evaluations = 0;  ///< Of the whole run so far.
  CandidateId leader = 0;        ///< The best on training seeds.
  double training_fitness = 0;   ///< The leader's, on this generation's batch.
  CandidateId champion = 0;
  double selection_fitness = 0;  ///< The champion's.
};

/// A candidate has become champion.
struct Crown {
  CandidateId candidate = 0;
  CandidateId previous = 0;
  std::string source;  ///< Who proposed it.
  int cases = 0;       ///< Of its test.
  double gain = 0;     ///< On those cases. It errs on the high side, since a test ends when it is ahead.
  double seconds = 0;  ///< Of the whole run so far.
};

/// A candidate that lives on after a generation.
struct Survivor {
  CandidateId candidate = 0;
  std::string niche;  ///< Where it is the specialist, such as "K 78-100"; empty if it is good overall.
  int cases = 0;      ///< The training cases that it shares with the leader; a specialist's, in its niche.
  Interval fitness;   ///< On those cases.
  Interval lead;      ///< Its fitness less the leader's, case by case.
};

/// The champion beside a starting pipeline, on test cases at the run's budget.
struct TestFigure {
  CandidateId champion = 0;
  CandidateId start = 0;
  PairedScores scores{};  ///< A file counts once, with the mean of its cases.
  double bound = 0;

  int solved() const { return scores.own().count(); }
};

}  // namespace drover
