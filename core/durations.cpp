#include "core/durations.hpp"

#include <algorithm>
#include <charconv>
#include <string>
#include <utility>
#include <vector>

#include "core/counts.hpp"
#include "core/spelling.hpp"
#include "core/words.hpp"

namespace drover::detail {
namespace {

using Seconds = std::optional<double>;

constexpr double minute = 60;
constexpr double hour = 60 * minute;
constexpr double day = 24 * hour;

Seconds unit_named(std::string_view name) {
  static const std::vector<std::pair<double, std::vector<std::string_view>>> units{
      {1e-9, {"ns", "nsec", "nanosecond", "nanoseconds"}},
      {1e-6, {"us", "usec", "microsecond", "microseconds"}},
      {1e-3, {"ms", "msec", "msecs", "millis", "millisecond", "milliseconds", "ミリ秒"}},
      {1, {"s", "sec", "secs", "second", "seconds", "秒"}},
      {minute, {"m", "min", "mins", "minute", "minutes", "分"}},
      {hour, {"h", "hr", "hrs", "hour", "hours", "時間"}},
      {day, {"d", "day", "days", "日"}},
      {7 * day, {"w", "week", "weeks", "週間"}}};
  for (const auto& [seconds, names] : units) {
    if (std::find(names.begin(), names.end(), name) != names.end()) return seconds;
  }
  return std::nullopt;
}

/// Takes the number that `rest` starts with, whose decimal mark may be a comma.
Seconds take_number(std::string_view& rest) {
  const std::string_view numeral = rest.substr(0, rest.find_first_not_of("0123456789.,_"));
  if (numeral.empty()) return std::nullopt;
  if (may_group_thousands(numeral, ','))
    throw Ambiguity("its comma may group thousands or begin a fraction; leave it out, or write a point");
  const std::string digits = replaced(replaced(numeral, "_", ""), ",", ".");
  const std::string text = digits + std::string(rest.substr(numeral.size()));
  double number = 0;
  const auto [stop, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc() || stop < text.data() + digits.size()) return std::nullopt;
  rest.remove_prefix(numeral.size() + static_cast<std::size_t>(stop - text.data()) - digits.size());
  return number;
}

/// `H:MM:SS`, or as Slurm writes days, `D-HH:MM` or `D-HH:MM:SS`.
Seconds parse_clock(std::string_view rest) {
  const std::size_t dash = rest.find('-');
  const bool has_days = dash != std::string_view::npos;
  const std::optional<unsigned> days = has_days ? parse_integer<unsigned>(rest.substr(0, dash)) : 0U;
  if (!days) return std::nullopt;
  if (has_days) rest.remove_prefix(dash + 1);
  double seconds = *days * day;
  for (const double unit : {hour, minute, 1.0}) {
    const Seconds count = take_number(rest);
    if (!count || (unit < hour && *count >= 60)) return std::nullopt;
    seconds += *count * unit;
    if (rest.empty() && unit == minute && !has_days)
      throw Ambiguity("it may be hours and minutes, or minutes and seconds; write 1h30m, 1m30s or 1:30:00");
    if (rest.empty()) return seconds;
    if (!rest.starts_with(':')) break;
    rest.remove_prefix(1);
  }
  return std::nullopt;
}

/// Numbers with their units, perhaps followed by a clock's time, as in Python's `1 day, 2:00:00`.
Seconds parse_terms(std::string_view rest) {
  double seconds = 0;
  double last_unit = 0;
  do {
    if (const std::size_t end = rest.find_first_not_of("0123456789-");
        end < rest.size() && rest[end] == ':') {
      const Seconds clock = parse_clock(rest);
      return clock ? Seconds(seconds + *clock) : std::nullopt;
    }
    const bool is_two_digits = rest.size() == 2 && is_digit(rest[0]) && is_digit(rest[1]);
    const Seconds count = take_number(rest);
    if (!count) return std::nullopt;
    if (is_two_digits && (last_unit == hour || last_unit == minute)) return seconds + *count * last_unit / 60;
    rest = trimmed(rest);
    const std::string_view name = rest.substr(0, rest.find_first_of("0123456789., "));
    const Seconds unit = unit_named(name);
    if (!unit) return std::nullopt;
    rest.remove_prefix(name.size());
    if (rest == "." || rest.starts_with(". ") || rest.starts_with(',')) rest.remove_prefix(1);
    rest = trimmed(rest);
    seconds += *count * *unit;
    last_unit = *unit;
  } while (!rest.empty());
  return seconds;
}

}  // namespace

std::optional<double> parse_seconds(std::string_view text) {
  std::string plain = replaced(lower_case(plain_spelling(text)), " and ", " ");
  if (plain.starts_with('p')) {  // ISO 8601, in which an M before the T counts months.
    if (plain.find('m') < plain.find('t')) throw Ambiguity("months differ in length; write days");
    plain = replaced(plain.substr(1), "t", "");
  }
  return parse_terms(plain);
}

}  // namespace drover::detail
