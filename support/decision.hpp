#pragma once

#include <array>
#include <string>

#include "support/sequential_test.hpp"

namespace drover {

/// The search's sequential test, asked four questions at once: is the second contender better, is it worse,
/// and is its lead above minus the margin, and below the margin.
class Decision {
 public:
  static constexpr double usual_margin = 0.005;

  explicit Decision(double margin) : margin_(margin) {}

  /// The second contender's lead on one more case.
  void add(double lead);

  double margin() const { return margin_; }
  bool is_made() const { return verdict() != "too close to call"; }
  std::string verdict() const;
  /// How near each verdict is.
  std::string standing() const;

 private:
  double margin_;
  std::array<SequentialTest, 4> tests_{};
  std::array<double, 3> proofs_{};  ///< Of better, worse and no different: from 0 on, and 1 once it is shown.
};

}  // namespace drover
