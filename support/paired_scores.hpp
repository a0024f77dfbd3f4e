#pragma once

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "support/statistics.hpp"

namespace drover {

enum class Standing : std::uint8_t { worse, too_close, better };

/// The scores of two contenders on the same cases, compared as the contest ranks them.
class PairedScores {
 public:
  static constexpr double usual_risk = 0.05;
  /// With fewer, even a win on every case is luck more often than the usual risk allows.
  static constexpr int fewest_cases = 6;

  /// Lower is better, unless it is to `maximize`.
  PairedScores() = default;
  explicit PairedScores(bool maximize) : maximize_(maximize) {}

  /// A failure has no score.
  void add(std::optional<double> own, std::optional<double> other);

  int cases() const { return lead_.count(); }
  int failures() const { return failures_; }
  int other_failures() const { return other_failures_; }

  /// Its relative score within the pair less the other's, on all cases: 1 for the better, the ratio
  /// of the two for the worse, and 0 for a failure.
  const Sample& lead() const { return lead_; }
  /// Of the paired t-test of `lead`, but never below the chance that a coin gives one side all the cases that
  /// are no tie.
  double p_value() const;
  Standing standing(double risk = usual_risk) const;

  /// These are of the cases that both solved.
  const Sample& own() const { return own_; }
  const Sample& other() const { return other_; }
  const Sample& difference() const { return difference_; }
  /// By what share of the other's mean its own is better, with the 95% interval of their ratio.
  Interval gain() const;
  /// Whether an interval of these is worth showing: a few cases that happen to agree give one of no width.
  bool supports(const Interval& interval) const;

 private:
  std::vector<std::pair<double, double>> solved_;
  Sample lead_;
  Sample own_;
  Sample other_;
  Sample difference_;
  bool maximize_ = false;
  int untied_ = 0;
  int failures_ = 0;
  int other_failures_ = 0;
};

}  // namespace drover
