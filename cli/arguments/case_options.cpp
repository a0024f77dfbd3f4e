#include "cli/arguments/case_options.hpp"

#include <fmt/format.h>

#include <set>
#include <sstream>

#include "core/generator.hpp"
#include "core/input_error.hpp"
#include "core/seeds.hpp"
#include "support/decoding.hpp"

namespace drover::cli {
namespace {

/// Spelt as seeds are, except that the items of a list may overlap.
std::vector<int> read_values(const Arguments& arguments, const char* name, std::uint64_t low,
                             std::uint64_t high) {
  const std::optional<std::string> text = arguments.value(name);
  if (!text) return {};
  std::set<std::uint64_t> values;
  const auto add = [&](const std::string& list) {
    try {
      for (const std::uint64_t value : parse_seeds(decode_text(list, name))) values.insert(value);
      return true;
    } catch (const InputError&) {
      return false;
    }
  };
  bool is_read = add(*text);
  if (!is_read) {
    std::istringstream items(*text);
    for (std::string item; std::getline(items, item, ',') && (is_read = add(item));) continue;
  }
  if (is_read && *values.begin() >= low && *values.rbegin() <= high) return {values.begin(), values.end()};
  throw UsageError(
      fmt::format("--{0} must be a whole number from {1} to {2}, a rising range such as {1}-{2} or a list "
                  "such as {1},{2}, "
                  "not {3}",
                  name, low, high, quote(*text)));
}

}  // namespace

Option robots_option() {
  return {"K", "VALUES",
          fmt::format("Robots in generated cases, from 1 to {}: a value, a range such as 57-100, or a list",
                      max_robots)};
}

Option segments_option() {
  return {"W", "VALUES",
          fmt::format("Wall segments in generated cases, from 0 to {}, likewise", max_segments)};
}

Narrowing read_narrowing(const Arguments& arguments) {
  return {read_values(arguments, "K", 1, max_robots), read_values(arguments, "W", 0, max_segments)};
}

}  // namespace drover::cli
