#include "core/counts.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <string>

#include "core/spelling.hpp"
#include "core/words.hpp"

namespace drover::detail {
namespace {

using Count = std::optional<std::uint64_t>;

bool is_all_digits(std::string_view text) { return std::all_of(text.begin(), text.end(), is_digit); }

Count times_power(Count factor, Count base, Count exponent) {
  if (!factor || !base || !exponent || *base < 2 || *exponent > 64) return std::nullopt;
  std::uint64_t product = *factor;
  for (std::uint64_t i = 0; i < *exponent; ++i) {
    if (product > std::numeric_limits<std::uint64_t>::max() / *base) return std::nullopt;
    product *= *base;
  }
  return product;
}

Count parse_hexadecimal(std::string_view digits) {
  std::uint64_t value = 0;
  const auto [stop, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value, 16);
  return error == std::errc() && stop == digits.data() + digits.size() ? Count(value) : std::nullopt;
}

/// The digits of a whole number whose groups have three digits, or two before the last, as in India.
std::optional<std::string> ungrouped(std::string_view whole) {
  constexpr std::string_view marks = ",.' ";
  const std::size_t first = std::min(whole.find_first_of(marks), whole.size());
  std::string digits(whole.substr(0, first));
  if (first < whole.size() && (first == 0 || first > 3)) return std::nullopt;
  for (std::string_view rest = whole.substr(first); !rest.empty();) {
    const std::string_view group = rest.substr(1, rest.find(whole[first], 1) - 1);
    rest.remove_prefix(group.size() + 1);
    if (group.size() != 3 && (group.size() != 2 || rest.empty())) return std::nullopt;
    digits += group;
  }
  return is_all_digits(digits) ? std::optional(digits) : std::nullopt;
}

/// The power of ten that `e5` or `k` stands for.
std::optional<int> parse_scale(std::string_view suffix) {
  static const std::map<std::string, int> scales{{"", 0},        {"k", 3}, {"thousand", 3}, {"m", 6},
                                                 {"million", 6}, {"g", 9}, {"billion", 9},  {"千", 3},
                                                 {"万", 4},      {"億", 8}};
  const std::string lower = lower_case(suffix);
  if (const auto scale = scales.find(lower); scale != scales.end()) return scale->second;
  for (const std::string_view lead : {"e", "*10^", "x10^"}) {
    if (lower.starts_with(lead)) return parse_integer<std::int8_t>(lower.substr(lead.size()));
  }
  return std::nullopt;
}

/// Where the fraction of `numeral` begins, or its size.
std::size_t decimal_mark(std::string_view numeral, bool is_scaled) {
  const std::size_t last = numeral.find_last_of(".,");
  if (last == std::string_view::npos || numeral.find(numeral[last]) != last) return numeral.size();
  const bool is_comma = numeral[last] == ',';
  if (is_comma == is_scaled && may_group_thousands(numeral, numeral[last])) {
    throw Ambiguity(std::string("its ") + (is_comma ? "comma" : "point") +
                    " may group thousands or begin a fraction; write the digits alone");
  }
  return is_comma && !is_scaled && numeral.find('.') == std::string_view::npos ? numeral.size() : last;
}

/// Exact, since it only moves the decimal mark.
Count parse_scaled(std::string_view numeral, int scale) {
  const std::size_t mark = decimal_mark(numeral, scale != 0);
  const std::string fraction(numeral.substr(std::min(mark + 1, numeral.size())));
  const std::optional<std::string> whole = ungrouped(numeral.substr(0, mark));
  if (!whole || !is_all_digits(fraction)) return std::nullopt;
  std::string digits = *whole + fraction;
  if (digits.empty()) return std::nullopt;
  auto zeros = scale - std::ssize(fraction);
  for (; zeros < 0 && digits.ends_with('0'); ++zeros) digits.pop_back();
  if (digits.empty()) return 0;
  if (zeros < 0) return std::nullopt;
  return parse_integer<std::uint64_t>(digits.append(static_cast<std::size_t>(zeros), '0'));
}

}  // namespace

bool may_group_thousands(std::string_view numeral, char mark) {
  const std::size_t at = numeral.find(mark);
  return at >= 1 && at <= 3 && numeral.size() == at + 4 && numeral.front() != '0' &&
         is_all_digits(numeral.substr(0, at)) && is_all_digits(numeral.substr(at + 1));
}

std::optional<std::uint64_t> parse_count(std::string_view text) {
  std::string plain = replaced(replaced(plain_spelling(text), "_", ""), "**", "^");
  if (plain.starts_with('+')) plain.erase(0, 1);
  if (plain.starts_with("0x") || plain.starts_with("0X")) return parse_hexadecimal(plain.substr(2));
  const std::size_t end = std::min(plain.find_first_not_of("0123456789,.' "), plain.size());
  const std::string numeral(trimmed(plain.substr(0, end)));
  const std::string suffix = replaced(plain.substr(end), " ", "");
  const auto integer = parse_integer<std::uint64_t>;
  if (suffix.starts_with('^')) return times_power(1, integer(numeral), integer(suffix.substr(1)));
  if (suffix.starts_with("<<")) return times_power(integer(numeral), 2, integer(suffix.substr(2)));
  const std::optional<int> scale = parse_scale(suffix);
  const Count count = scale ? parse_scaled(numeral, *scale) : std::nullopt;
  if (count && suffix == "m") throw Ambiguity("m stands for minutes; write " + numeral + "M for millions");
  return count;
}

std::optional<std::uint64_t> parse_seed(std::string_view text) {
  constexpr std::uint64_t least_rounded = 100'000'000'000;  // Spreadsheets show eleven digits in full.
  if (const Count seed = parse_integer<std::uint64_t>(text)) return seed;
  const std::string plain = lower_case(plain_spelling(text));
  const Count seed = parse_count(text);
  if (!seed || plain.starts_with("0x")) return seed;
  if (plain.find_first_of(", ") != std::string::npos)
    throw Ambiguity("it may be one seed or several; write one seed's digits alone");
  if (*seed >= least_rounded && plain.find_first_of(".e") != std::string::npos) return std::nullopt;
  return seed;
}

}  // namespace drover::detail
