#include "cli/arguments/case_options.hpp"

#include <fmt/format.h>

#include <set>

#include "cli/arguments/seed_lists.hpp"
#include "core/generator.hpp"
#include "core/input_error.hpp"

namespace drover::cli {
namespace {

/// Spelt as seeds are, except that the items of a list may overlap.
std::vector<int> read_values(const Arguments& arguments, const char* name, std::uint64_t low,
                             std::uint64_t high) {
  const std::optional<std::string> text = arguments.value(name);
  if (!text) return {};
  const std::string refusal = fmt::format(
      "--{0} must be a whole number from {1} to {2}, a rising range such as "
      "{1}-{2} or a list such as {1},{2}, not {3}",
      name, low, high, quote(*text));
  try {
    const std::vector<std::uint64_t> listed = parse_seeds({name, *text}, true);
    const std::set values(listed.begin(), listed.end());
    if (*values.begin() < low || *values.rbegin() > high) throw UsageError(refusal);
    return {values.begin(), values.end()};
  } catch (const InputError&) {
    throw UsageError(refusal);
  }
}

}  // namespace

Option robots_option() {
  return {"K", "VALUES",
          fmt::format("How many robots a generated case has, from 1 to {}: such as 100, 57-100 or 10,50",
                      max_robots)};
}

Option segments_option() {
  return {"W", "VALUES",
          fmt::format("How many straight walls a generated case has, from 0 to {}: such as 2, 1-2 or 0,2",
                      max_segments)};
}

Narrowing read_narrowing(const Arguments& arguments) {
  return {read_values(arguments, "K", 1, max_robots), read_values(arguments, "W", 0, max_segments)};
}

}  // namespace drover::cli
