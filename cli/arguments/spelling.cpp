#include "cli/arguments/spelling.hpp"

#include <fmt/format.h>
#include <unicode/normalizer2.h>
#include <unicode/uchar.h>

#include <algorithm>
#include <boost/algorithm/string/case_conv.hpp>
#include <boost/algorithm/string/erase.hpp>
#include <boost/algorithm/string/replace.hpp>
#include <boost/algorithm/string/trim.hpp>
#include <cmath>
#include <map>
#include <vector>

#include "core/words.hpp"

namespace drover::cli {
namespace {

constexpr std::string_view numeral_letters = "0123456789.,";

icu::UnicodeString plain_form(char16_t unit) {
  if (u_hasBinaryProperty(unit, UCHAR_DASH) || unit == u'ー') return u"-";
  if (u_hasBinaryProperty(unit, UCHAR_QUOTATION_MARK)) return u"\"";
  if (u_hasBinaryProperty(unit, UCHAR_DEFAULT_IGNORABLE_CODE_POINT)) return {};
  if (unit == u'、') return u",";
  if (u_charType(unit) == U_OTHER_NUMBER) return unit;  // NFKC would make 105 of 10⁵.
  UErrorCode status = U_ZERO_ERROR;
  return icu::Normalizer2::getNFKCInstance(status)->normalize(unit, status);
}

template <class Number, class Form>
std::optional<Number> whole_text_as(std::string_view text, Form form) {
  Number number{};
  const auto [stop, error] = std::from_chars(text.data(), text.data() + text.size(), number, form);
  return error == std::errc() && stop == text.data() + text.size() ? std::optional(number) : std::nullopt;
}

/// NaN for what is no number, which then spoils any sum or product that it enters.
double decimal_or_nan(std::string_view text) {
  return whole_text_as<double>(text, std::chars_format::general).value_or(std::nan(""));
}

/// Takes the first `length` bytes off `rest`, or all of it.
std::string take_front(std::string& rest, std::size_t length) {
  std::string front = rest.substr(0, length);
  rest.erase(0, length);
  return front;
}

double scaled_number(std::string rest) {
  static const std::map<std::string, std::string> exponents{
      {"k", "e3"}, {"K", "e3"}, {"M", "e6"}, {"万", "e4"}};
  const std::string numeral = take_front(rest, rest.find_first_not_of(numeral_letters));
  if (rest == "m") throw Ambiguity("m stands for minutes; write " + numeral + "M for millions");
  const double number = decimal_or_nan(numeral);
  if (rest.starts_with('^') && number > 1) return std::pow(number, decimal_or_nan(rest.substr(1)));
  if (rest.starts_with("<<")) return number * std::exp2(decimal_or_nan(rest.substr(2)));
  return decimal_or_nan(numeral + (exponents.contains(rest) ? exponents.at(rest) : rest));
}

double seconds_in(const std::string& unit) {
  static const std::map<double, std::vector<std::string_view>> units{
      {1e-3, {"ms", "millisecond", "milliseconds", "ミリ秒"}},
      {1, {"s", "sec", "second", "seconds", "秒"}},
      {60, {"m", "min", "minute", "minutes", "分"}},
      {3600, {"h", "hour", "hours", "時間"}},
      {86400, {"d", "day", "days", "日"}}};
  for (const auto& [seconds, names] : units) {
    if (std::find(names.begin(), names.end(), unit) != names.end()) return seconds;
  }
  return std::nan("");
}

/// `H:MM:SS`, or `D-HH:MM:SS` as in Slurm.
std::optional<double> clock_seconds(std::string rest) {
  const auto take_field = [&rest](char end) {
    const auto field = parse_integer<unsigned>(take_front(rest, rest.find(end)));
    rest.erase(0, 1);
    return field;
  };
  if (rest.find(':') == rest.rfind(':'))
    throw Ambiguity("it may be hours and minutes, or minutes and seconds; write 1h30m, 1m30s or 1:30:00");
  const auto days = rest.find('-') == std::string::npos ? 0U : take_field('-');
  const auto hours = take_field(':');
  const auto minutes = take_field(':');
  const auto seconds = parse_integer<unsigned>(rest);
  if (!days || !hours || !minutes || !seconds || *minutes >= 60 || *seconds >= 60) return std::nullopt;
  return ((*days * 24.0 + *hours) * 60 + *minutes) * 60 + *seconds;
}

}  // namespace

std::string without_typography(std::string_view text) {
  const icu::UnicodeString typed = icu::UnicodeString::fromUTF8(text);
  icu::UnicodeString plain;
  for (int i = 0; i < typed.length(); ++i) plain += typed[i] < 0x80 ? typed[i] : plain_form(typed[i]);
  std::string bytes;
  return plain.toUTF8String(bytes);
}

std::string plain_spelling(std::string_view text) {
  return boost::trim_copy_if(without_typography(text), boost::is_any_of(spaces_and_quotes));
}

bool may_group_thousands(std::string_view numeral, char mark) {
  const std::size_t at = numeral.find(mark);
  return at <= 3 && numeral.size() == at + 4 && numeral.front() != '0' &&
         parse_integer<unsigned>(numeral.substr(0, at)) && parse_integer<unsigned>(numeral.substr(at + 1));
}

std::optional<std::uint64_t> parse_count(std::string_view text) {
  const std::string plain = boost::erase_all_copy(plain_spelling(text), "_");
  if (plain.starts_with("0x")) return whole_text_as<std::uint64_t>(plain.substr(2), 16);
  if (const auto count = parse_integer<std::uint64_t>(boost::erase_all_copy(plain, ","))) {
    const bool is_grouped = plain == fmt::format("{}", fmt::group_digits(*count));
    return is_grouped || plain.find(',') == std::string::npos ? count : std::nullopt;
  }
  if (may_group_thousands(plain, '.'))
    throw Ambiguity("its point may group thousands or begin a fraction; write the digits alone");
  const double number = scaled_number(plain);
  if (number >= 0 && number < 0x1p53 && number == std::floor(number))
    return static_cast<std::uint64_t>(number);
  return std::nullopt;
}

std::optional<std::uint64_t> parse_seed(std::string_view text) {
  return plain_spelling(text).find_first_of(",.") == std::string::npos ? parse_count(text) : std::nullopt;
}

std::optional<double> parse_seconds(std::string_view text) {
  std::string rest = boost::to_lower_copy(plain_spelling(text));
  if (rest.find(':') != std::string::npos) return clock_seconds(rest);
  if (rest.starts_with("pt")) rest.erase(0, 2);  // ISO 8601
  double seconds = 0;
  double unit = 0;
  do {
    const bool are_minutes =
        unit == 3600 && rest.size() == 2 && parse_integer<unsigned>(rest);  // As in 1h30.
    const std::string numeral = take_front(rest, rest.find_first_not_of(numeral_letters));
    if (may_group_thousands(numeral, ','))
      throw Ambiguity("its comma may group thousands or begin a fraction; leave it out, or write a point");
    const std::string name =
        boost::erase_all_copy(take_front(rest, rest.find_first_of(numeral_letters)), " ");
    unit = are_minutes ? 60 : seconds_in(name);
    seconds += decimal_or_nan(boost::replace_all_copy(numeral, ",", ".")) * unit;
  } while (!rest.empty() && !std::isnan(seconds));
  return std::isnan(seconds) ? std::nullopt : std::optional(seconds);
}

}  // namespace drover::cli
