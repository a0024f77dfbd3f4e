#pragma once

#include <array>
#include <string>
#include <vector>

#include "core/grid.hpp"

namespace drover {

/// A range of counts: of robots, K, unless said otherwise.
struct Band {
  int fewest = 0;
  int most = 0;

  bool holds(int robots) const { return robots >= fewest && robots <= most; }
  std::string name(const std::string& letter = "K") const {
    return letter + " " + std::to_string(fewest) + (most == fewest ? "" : "-" + std::to_string(most));
  }
};

inline constexpr Band contest_robots{10, 100};
inline constexpr Band contest_segments{0, 2};

/// Rough quarters of the contest's range, by which scores are split.
inline constexpr std::array<Band, 4> contest_bands{{{10, 31}, {32, 56}, {57, 77}, {78, 100}}};

/// One of `contest_bands`, or the range below or above them.
inline Band band_of(int robots) {
  for (const Band& band : contest_bands) {
    if (band.holds(robots)) return band;
  }
  if (robots < contest_bands.front().fewest) return {1, contest_bands.front().fewest - 1};
  return {contest_bands.back().most + 1, max_robots};
}

/// The chosen values, or all of the band if there are none.
inline std::vector<int> values_or(std::vector<int> chosen, const Band& band) {
  if (!chosen.empty()) return chosen;
  for (int value = band.fewest; value <= band.most; ++value) chosen.push_back(value);
  return chosen;
}

}  // namespace drover
