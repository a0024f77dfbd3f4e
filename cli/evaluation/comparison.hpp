#pragma once

#include <cstdint>
#include <functional>
#include <stdexcept>
#include <vector>

#include "cli/arguments/cases.hpp"
#include "cli/evaluation/contender.hpp"
#include "cli/output/progress.hpp"
#include "support/decision.hpp"

namespace drover::cli {

/// The relative score of the best plan for a case.
inline constexpr std::int64_t full_marks = 1'000'000'000;

struct CaseResult {
  Case source;
  int robots = 0;
  int segments = 0;
  int bound = 0;
  std::vector<Attempt> attempts{};  ///< One for each contender.
  std::size_t finished = 0;         ///< How many of them are made.
  bool maximize = false;

  /// Whether none has a better score. A failure never is.
  bool is_best(std::size_t contender) const;
  /// The contest's, among these contenders: a failure has 0, and does not count as the best.
  std::int64_t relative_score(std::size_t contender) const;
};

struct Comparison {
  std::vector<Contender> contenders;
  std::vector<CaseResult> cases;
  std::vector<std::string> notes{};    ///< What a reader must know of the figures, as sentences.
  bool corrects_for_count = false;     ///< Whether the verdicts allow for their number, by Holm's method.
  std::optional<Decision> decision{};  ///< Between the two contenders, where that ends the comparison.

  /// Then the cases have no K, W or bound.
  bool is_foreign() const { return contenders.front().judge.is_foreign(); }
};

/// Ctrl-C, SIGTERM or SIGHUP has stopped a comparison. Only a holder of a `HeldInterruption` lives to catch
/// it.
struct Interrupted : std::runtime_error {
  explicit Interrupted(std::vector<CaseResult> cases)
      : std::runtime_error("interrupted"), done(std::move(cases)) {}

  std::vector<CaseResult> done;  ///< Those that all contenders have finished.
};

/// Hears of each attempt when it is made, one at a time. Cases and contenders are known by their places.
using AttemptListener = std::function<void(const Comparison& so_far, std::size_t place, std::size_t contender,
                                           const Instance&, const Streams&)>;

/// Runs every contender of `comparison`, which has no cases yet, on every case, `jobs` at a time. A decision
/// takes the cases in their order, and drops those after the one that makes it. Without `progress` it shows
/// its own. Throws `Interrupted`, and an attempt that was cut short counts for nothing.
Comparison compare(Comparison comparison, const std::vector<Case>& cases, int jobs,
                   const AttemptListener& listener = nullptr, TaskProgress* progress = nullptr);

}  // namespace drover::cli
