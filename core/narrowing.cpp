#include "core/narrowing.hpp"

#include <algorithm>

#include "core/bands.hpp"
#include "core/generator.hpp"
#include "core/random.hpp"

namespace drover {
namespace {

int value_within(const std::vector<int>& values, int drawn, const Band& contest, Random& random) {
  if (values.empty()) return drawn;
  const int other = random.pick(values);
  const bool is_subset = contest.holds(values.front()) && contest.holds(values.back());
  return is_subset && std::binary_search(values.begin(), values.end(), drawn) ? drawn : other;
}

}  // namespace

Instance generate_within(std::uint64_t seed, const Narrowing& narrowing) {
  Instance official = generate(seed);
  if (narrowing.empty()) return official;
  Random for_robots(seed);
  Random for_segments(~seed);
  return generate(
      seed, value_within(narrowing.robots, official.robot_count(), contest_robots, for_robots),
      value_within(narrowing.segments, count_segments(official.walls), contest_segments, for_segments));
}

std::string values_text(const std::vector<int>& values) {
  std::string text;
  for (std::size_t first = 0, last = 0; first < values.size(); first = ++last) {
    while (last + 1 < values.size() && values[last + 1] == values[last] + 1) ++last;
    text += (first == 0 ? "" : ",") + std::to_string(values[first]);
    if (last > first) text += "-" + std::to_string(values[last]);
  }
  return text;
}

std::string options_text(const Narrowing& narrowing) {
  std::string text = narrowing.robots.empty() ? "" : "--K " + values_text(narrowing.robots);
  if (narrowing.segments.empty()) return text;
  return text + (text.empty() ? "--W " : " --W ") + values_text(narrowing.segments);
}

}  // namespace drover
