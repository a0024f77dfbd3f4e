#include "evolve/cases/generated.hpp"

#include <fmt/format.h>

#include <numeric>

#include "core/bands.hpp"
#include "core/generator.hpp"
#include "strategies/language/parse.hpp"

namespace drover::detail {
namespace {

constexpr int most_bands = contest_bands.size();
constexpr int robots_between_bands = 15;

std::vector<Band> equal_bands(const std::vector<int>& values, std::size_t count) {
  std::vector<Band> bands;
  bands.reserve(count);
  for (std::size_t band = 0; band < count; ++band) {
    bands.push_back({values[band * values.size() / count], values[(band + 1) * values.size() / count - 1]});
  }
  return bands;
}

/// As many as differ enough, are about equally likely, and with `walls` values of W fill the usual strata.
std::vector<Band> robot_bands(const std::vector<int>& chosen, int walls) {
  const std::vector<int> values = values_or(chosen, contest_robots);
  const auto suits = [&](int count) {
    const bool is_even = values.size() % count == 0 || std::ssize(values) >= 5 * count;
    return is_even && (usual_strata % (count * walls) == 0 || std::abs(count * walls - usual_strata) <= 2);
  };
  int count = std::min(most_bands, 1 + (values.back() - values.front()) / robots_between_bands);
  while (count > 1 && !suits(count)) --count;
  if (chosen.empty() && count == most_bands) return {contest_bands.begin(), contest_bands.end()};
  return equal_bands(values, count);
}

/// Pairs of a band of K and a value of W. Neighbours differ in both, and the first is the hardest.
struct Grid {
  std::vector<Band> robots;
  std::vector<Band> segments;

  int cells() const { return static_cast<int>(robots.size() * segments.size()); }

  const Band& robots_of(int stratum) const { return robots.rbegin()[stratum % std::ssize(robots)]; }

  const Band& segments_of(int stratum) const {
    const int cell = stratum % cells();
    const auto diagonal = cell / std::lcm(std::ssize(robots), std::ssize(segments));
    return segments.rbegin()[(cell + diagonal) % std::ssize(segments)];
  }

  int cell_of(const Instance& instance) const {
    const int walls = count_segments(instance.walls);
    for (int cell = 0; cell < cells(); ++cell) {
      if (robots_of(cell).holds(instance.robot_count()) && segments_of(cell).holds(walls)) return cell;
    }
    return 0;
  }
};

std::string band_condition(const char* feature, const Band& band, const std::vector<Band>& all) {
  if (&band == &all.front()) return fmt::format("{} < {}", feature, band.most + 1);
  if (&band == &all.back()) return fmt::format("{} > {}", feature, band.fewest - 1);
  return fmt::format("abs({} - {}) < {}", feature, (band.fewest + band.most) / 2.0,
                     (band.most - band.fewest + 1) / 2.0);
}

void add_band_niches(Problem& problem, const char* letter, const char* feature,
                     const std::vector<Band>& bands) {
  if (bands.size() < 2) return;
  for (const Band& band : bands) {
    problem.niches.push_back(
        {band.name(letter), parse_part(band_condition(feature, band, bands), {{std::string(condition_kind)}},
                                       *problem.grammar, "niche")});
  }
}

}  // namespace

void stratify_generated(Problem& problem, const Narrowing& narrowing) {
  const std::vector<int> walls = values_or(narrowing.segments, contest_segments);
  const Grid grid{robot_bands(narrowing.robots, static_cast<int>(walls.size())),
                  equal_bands(walls, walls.size())};
  const int copies = (usual_strata + grid.cells() / 2) / grid.cells();
  problem.strata = grid.cells() * copies;
  problem.stratum_of = [grid, narrowing, copies](std::uint64_t seed) {
    return grid.cell_of(generate_within(seed, narrowing)) + grid.cells() * static_cast<int>(seed % copies);
  };
  add_band_niches(problem, "K", "robots", grid.robots);
  add_band_niches(problem, "W", "segments", grid.segments);
}

}  // namespace drover::detail
