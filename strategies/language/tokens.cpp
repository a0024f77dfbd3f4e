#include "strategies/language/tokens.hpp"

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
    while (length < rest_.size() && (is_word(rest_.substr(length)) || is_among(rest_[length], digits) ||
                                     (rest_[length] == '.' && token.sort == Token::Sort::number))) {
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
  if (token.text == ".") refuse(" is not a number");
  std::int64_t raw = 0;
  std::int64_t unit = Fixed::one;
  bool past_point = false;
  for (const char letter : token.text) {
    if (letter == '.' && !std::exchange(past_point, true)) continue;
    if (!is_among(letter, digits)) refuse(" is not a number; write one as 12 or 0.25");
    const int digit = letter - '0';
    if (past_point) unit /= 10;
    if (unit == 0 && digit != 0) refuse(" has more than four decimals");
    raw = (past_point ? raw : raw * 10) + digit * unit;
    if (raw > Fixed::largest_raw) refuse(" is over 100000, the largest number");
  }
  return Fixed::from_raw(raw);
}

}  // namespace drover::detail
