#include "strategies/language/tokens.hpp"

#include <algorithm>
#include <utility>

#include "core/input_error.hpp"
#include "core/text.hpp"
#include "strategies/language/wording.hpp"

namespace drover::detail {
namespace {

constexpr std::string_view signs = "()[],=+-*/<>";
constexpr std::string_view digits = "0123456789";
constexpr std::size_t longest_token = 64;

bool is_among(char letter, std::string_view letters) {
  return letters.find(letter) != std::string_view::npos;
}

bool are_digits(std::string_view text) {
  return !text.empty() && text.find_first_not_of(digits) == std::string_view::npos;
}

/// Whether `text[index]` is a decimal point or the sign of an exponent.
bool continues_number(std::string_view text, std::size_t index) {
  return text[index] == '.' || (index > 0 && is_among(text[index - 1], "eE") && is_among(text[index], "+-"));
}

std::int64_t value_up_to(std::string_view figures, std::int64_t limit) {
  std::int64_t value = 0;
  for (const char figure : figures) value = std::min(10 * value + (figure - '0'), limit);
  return value;
}

}  // namespace

Tokens::Tokens(std::string_view text, std::string file) : rest_(text), file_(std::move(file)) {
  next_ = scan();
}

Token Tokens::take() { return std::exchange(next_, scan()); }

bool Tokens::take(std::string_view text) {
  if (next_.text != text) return false;
  take();
  return true;
}

void Tokens::fail(Position position, const std::string& cause) const {
  throw InputError(file_, position.line, position.column, cause);
}

void Tokens::fail_expecting(const std::string& expected) const {
  const bool ended = next_.sort == Token::Sort::end;
  fail(next_.position,
       "expected " + expected + ", but " + (ended ? "the text ends" : "found " + quote(next_.text)));
}

void Tokens::skip_blanks() {
  for (bool in_comment = false; !rest_.empty(); rest_.remove_prefix(1)) {
    const char letter = rest_.front();
    in_comment = letter != '\n' && (in_comment || letter == '#');
    if (!in_comment && !is_among(letter, " \t\r\n")) return;
    position_ =
        letter == '\n' ? Position{position_.line + 1, 1} : Position{position_.line, position_.column + 1};
  }
}

Token Tokens::scan() {
  const Position after_last = position_;
  skip_blanks();
  if (rest_.empty()) return {Token::Sort::end, {}, {}, after_last};

  Token token{Token::Sort::sign, rest_.substr(0, 1), {}, position_};
  if (!is_among(rest_.front(), signs)) {
    token.sort = is_word(rest_) ? Token::Sort::word : Token::Sort::number;
    std::size_t length = 0;
    while (length < rest_.size() &&
           (is_word(rest_.substr(length)) || is_among(rest_[length], digits) ||
            (token.sort == Token::Sort::number && continues_number(rest_, length)))) {
      ++length;
    }
    if (length == 0) fail(position_, "unexpected character " + quote(token.text));
    token.text = rest_.substr(0, length);
    if (length > longest_token) fail(position_, quote(token.text) + " is too long for a name or a number");
    if (token.sort == Token::Sort::number) token.value = value_of(token);
  }
  rest_.remove_prefix(token.text.size());
  position_.column += static_cast<int>(token.text.size());
  return token;
}

Fixed Tokens::value_of(const Token& token) const {
  const auto refuse = [&](const char* why) { fail(token.position, quote(token.text) + why); };
  const std::size_t mark = token.text.find_first_of("eE");
  std::string figures(token.text.substr(0, mark));
  const std::size_t point = std::min(figures.find('.'), figures.size());
  figures.erase(point, 1);
  std::string_view power = mark == std::string_view::npos ? "0" : token.text.substr(mark + 1);
  const int sign = power.starts_with('-') ? -1 : 1;
  if (power.find_first_of("+-") == 0) power.remove_prefix(1);
  if (!are_digits(figures) || !are_digits(power)) refuse(" is not a number; write one as 12, 0.25 or 1e-3");

  // The figures up to the fourth decimal are the raw value. Any exponent of 1000 or more has the same effect.
  const std::int64_t kept = static_cast<int>(point) + sign * value_up_to(power, 1000) + 4;
  const auto length = static_cast<std::size_t>(std::max<std::int64_t>(0, kept));
  if (figures.find_first_not_of('0', length) != std::string::npos)
    refuse(" has more than four decimals; every number is a multiple of 0.0001");
  figures.resize(length, '0');
  const std::int64_t raw = value_up_to(figures, Fixed::largest_raw + 1);
  if (raw > Fixed::largest_raw) refuse(" is over 100000, the largest number");
  return Fixed::from_raw(raw);
}

}  // namespace drover::detail
