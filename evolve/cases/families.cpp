#include "evolve/cases/families.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>

#include "strategies/base/survey.hpp"
#include "strategies/language/parse.hpp"

namespace drover::detail {
namespace {

/// With fewer, a family's lead on a batch would be luck.
constexpr int fewest_family_strata = 2;
constexpr int fewest_family_boards = 3;

/// Two sets of boards differ in a feature if their means do by this ratio, and by its `least_step`.
constexpr double least_ratio = 1.35;

/// Of two features that cut about equally well, the earlier is the easier to read.
constexpr double preference_for_earlier = 0.02;

struct Trait {
  const char* label;
  const char* feature;
  Fixed Features::*member;
  double least_step;
  bool is_whole;
};

constexpr std::array traits{
    Trait{"K", "robots", &Features::robots, 20, true},
    Trait{"side", "side", &Features::side, 5, true},
    Trait{"clustering", "clustering", &Features::clustering, 0.2, false},
    Trait{"density", "density", &Features::density, 0.12, false},
    Trait{"mean_distance", "mean_distance", &Features::mean_distance, 8, false},
    Trait{"W", "segments", &Features::segments, 1, true},
    Trait{"mean_detour", "mean_detour", &Features::mean_detour, 4, false},
};

/// Halfway between two whole numbers or hundredths, so that no board sits on it.
Fixed threshold_between(Fixed low, Fixed high, const Trait& trait) {
  const std::int64_t unit = trait.is_whole ? Fixed::one : Fixed::one / 100;
  return Fixed::from_raw((low.raw() + high.raw()) / 2 / unit * unit + unit / 2);
}

struct Cut {
  Families::Side below;
  int strata_below = 0;
  double merit = 0;  ///< The share of the feature's variance that it explains, which is highest at a gap.
};

std::optional<Cut> best_cut_on(std::size_t index, std::span<const Features> boards, int strata,
                               double strata_per_board) {
  const Trait& trait = traits[index];
  std::vector<Fixed> values;
  double sum = 0;
  double squares = 0;
  for (const Features& board : boards) {
    const double value = to_double(values.emplace_back(board.*trait.member));
    sum += value;
    squares += value * value;
  }
  std::sort(values.begin(), values.end());
  const int count = static_cast<int>(values.size());
  std::optional<Cut> best;
  double sum_below = 0;
  for (int below = 1; below < count; ++below) {
    sum_below += to_double(values[below - 1]);
    const int above = count - below;
    const Fixed threshold = threshold_between(values[below - 1], values[below], trait);
    const int strata_below = (strata * below + count / 2) / count;
    const double low = sum_below / below;
    const double high = (sum - sum_below) / above;
    const bool is_large = std::min(below, above) >= fewest_family_boards &&
                          std::min(strata_below, strata - strata_below) >= fewest_family_strata &&
                          std::min(below, above) * strata_per_board > fewest_family_strata - 0.5;
    const bool is_telling = high - low >= trait.least_step && high >= least_ratio * low;
    if (!is_large || !is_telling || threshold <= values[below - 1] || threshold >= values[below]) continue;
    const double merit = below * above * (high - low) * (high - low) / (count * squares - sum * sum);
    if (!best || merit > best->merit) best = Cut{{index, threshold, false}, strata_below, merit};
  }
  return best;
}

/// Without the sides that a later one makes needless.
std::vector<Families::Side> simplified(const std::vector<Families::Side>& path) {
  std::vector<Families::Side> sides;
  for (const Families::Side& side : path) {
    std::erase_if(sides, [&](const Families::Side& earlier) {
      return earlier.trait == side.trait && earlier.is_above == side.is_above;
    });
    sides.push_back(side);
  }
  return sides;
}

/// Such as "K 34-55, clustering > 0.215".
std::string family_name(const std::vector<Families::Side>& sides) {
  std::string name;
  for (std::size_t index = 0; index < traits.size(); ++index) {
    const Trait& trait = traits[index];
    std::optional<double> low;
    std::optional<double> high;
    for (const Families::Side& side : sides) {
      if (side.trait == index) (side.is_above ? low : high) = to_double(side.threshold);
    }
    if (!low && !high) continue;
    const double half = trait.is_whole ? 0.5 : 0;
    name += fmt::format("{}{} ", name.empty() ? "" : ", ", trait.label);
    if (low && high) {
      name += fmt::format("{}", *low + half) +
              (*low + half == *high - half ? "" : fmt::format("-{}", *high - half));
    } else {
      name += low ? fmt::format("> {}", *low - half) : fmt::format("< {}", high.value_or(0) + half);
    }
  }
  return name;
}

/// The language has no `and`: all sides hold where the least of their margins is positive.
std::string condition_of(const std::vector<Families::Side>& sides) {
  std::string least;
  for (const auto& [trait, threshold, is_above] : sides) {
    const char* feature = traits[trait].feature;
    if (sides.size() == 1)
      return fmt::format("{} {} {}", feature, is_above ? '>' : '<', to_double(threshold));
    const std::string margin = is_above ? fmt::format("{} - {}", feature, to_double(threshold))
                                        : fmt::format("{} - {}", to_double(threshold), feature);
    least = least.empty() ? margin : fmt::format("min({}, {})", least, margin);
  }
  return least + " > 0";
}

}  // namespace

Features features_of(const Instance& instance, Budget budget) { return Survey(instance, budget).features; }

bool Families::Side::holds(const Features& board) const {
  return (board.*traits[trait].member > threshold) == is_above;
}

Families::Families(std::vector<Features> sample, int strata) {
  grow(sample, {{}, strata}, sample.size(), strata);
  take_turns(strata);
}

void Families::grow(std::span<Features> boards, const Leaf& node, std::size_t sample_size, int all_strata) {
  std::optional<Cut> best;
  for (std::size_t trait = 0; trait < traits.size(); ++trait) {
    const std::optional<Cut> cut =
        best_cut_on(trait, boards, node.strata, all_strata / static_cast<double>(sample_size));
    if (cut && (!best || cut->merit > best->merit + preference_for_earlier)) best = cut;
  }
  if (!best) return leaves_.push_back(node);
  const Side below = best->below;
  const auto middle =
      std::partition(boards.begin(), boards.end(), [&](const Features& board) { return below.holds(board); });
  Leaf lower{node.path, best->strata_below};
  Leaf upper{node.path, node.strata - best->strata_below};
  lower.path.push_back(below);
  upper.path.push_back({below.trait, below.threshold, true});
  grow({middle, boards.end()}, upper, sample_size, all_strata);
  grow({boards.begin(), middle}, lower, sample_size, all_strata);
}

/// Smooth weighted round robin, so that neighbouring strata are of different families.
void Families::take_turns(int strata) {
  std::vector<int> credits(leaves_.size());
  for (int stratum = 0; stratum < strata; ++stratum) {
    for (int family = 0; family < count(); ++family) credits[family] += leaves_[family].strata;
    const auto richest = std::max_element(credits.begin(), credits.end());
    *richest -= strata;
    turns_.push_back(static_cast<int>(richest - credits.begin()));
  }
}

int Families::of_board(const Features& board) const {
  const auto is_home = [&](const Leaf& leaf) {
    return std::all_of(leaf.path.begin(), leaf.path.end(),
                       [&](const Side& side) { return side.holds(board); });
  };
  return static_cast<int>(std::find_if(leaves_.begin(), leaves_.end(), is_home) - leaves_.begin());
}

std::vector<Niche> Families::niches(const Grammar& grammar) const {
  std::vector<std::vector<Side>> paths;
  for (auto leaf = leaves_.rbegin(); leaf != leaves_.rend() && !leaf->path.empty(); ++leaf) {
    for (const std::vector<Side>& path : {{leaf->path.front()}, leaf->path}) {
      if (std::find(paths.begin(), paths.end(), path) == paths.end()) paths.push_back(path);
    }
  }
  std::vector<Niche> niches;
  for (const std::vector<Side>& path : paths) {
    const std::vector<Side> sides = simplified(path);
    niches.push_back({family_name(sides),
                      parse_part(condition_of(sides), {{std::string(condition_kind)}}, grammar, "niche")});
  }
  return niches;
}

}  // namespace drover::detail
