#include "strategies/emit/source/cpp_lines.hpp"

#include <algorithm>
#include <array>
#include <boost/algorithm/string/replace.hpp>
#include <boost/algorithm/string/trim.hpp>
#include <utility>

#include "strategies/emit/source/clean_utf8.hpp"

// Boost.Wave's lexer would not do: it knows no digit separators, and it loses where lines were continued.
namespace drover::detail {
namespace {

constexpr std::string_view cpp_spaces = " \t\v\f";

bool is_digit_byte(char byte) { return byte >= '0' && byte <= '9'; }

bool is_name_byte(char byte) {
  return is_digit_byte(byte) || (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') || byte == '_' ||
         byte == '$' || static_cast<unsigned char>(byte) >= 0x80;
}

std::size_t name_length(std::string_view code) {
  return static_cast<std::size_t>(std::find_if_not(code.begin(), code.end(), is_name_byte) - code.begin());
}

std::size_t number_length(std::string_view code) {
  std::size_t end = 1;
  while (end < code.size() && (is_name_byte(code[end]) || code[end] == '.' ||
                               (code[end] == '\'' && name_length(code.substr(end + 1)) > 0)))
    ++end;
  return end;
}

/// One that is left open, like the apostrophe in `#error don't`, takes the rest of its line.
std::size_t quoted_length(std::string_view code) {
  std::size_t end = 1;
  while (end < code.size() && code[end] != code[0] && code[end] != '\n') end += code[end] == '\\' ? 2 : 1;
  return end < code.size() && code[end] == code[0] ? end + 1 : std::min(end, code.size());
}

std::size_t punctuation_length(std::string_view code) {
  constexpr std::array<std::string_view, 11> pairs{
      "++", "--", "&&", "||", "==", "!=", "<=", ">=", "::", "->", "%:"};
  return std::find(pairs.begin(), pairs.end(), code.substr(0, 2)) == pairs.end() ? 1 : 2;
}

/// The second byte of some CP932 letters is a backslash, which continues a comment. As UTF-8 they do not, so
/// each line gets slashes of its own.
std::string separate_line_comments(std::string_view written) {
  if (written.find('\n') == std::string_view::npos) return prose_as_utf8(written);
  std::string comments;
  while (!written.empty()) {
    const std::string_view bytes = written.substr(0, written.find('\n'));
    written.remove_prefix(std::min(bytes.size() + 1, written.size()));
    std::string line = prose_as_utf8(bytes);
    line.erase(line.find_last_not_of("\\ \t\v\f") + 1);
    comments += (comments.empty() ? "" : "\n") +
                std::string(boost::trim_copy(line).starts_with("//") ? "" : "//") + line;
  }
  return comments;
}

class CppLexer {
 public:
  explicit CppLexer(std::string_view source) {
    if (source.starts_with("\ufeff")) source.remove_prefix(3);
    source_ = boost::replace_all_copy(boost::replace_all_copy(std::string(source), "\r\n", "\n"), "\r", "\n");
    if (!source_.empty() && !source_.ends_with('\n')) source_ += '\n';
    for (std::size_t at = 0; at < source_.size(); ++at) {
      if (source_[at] == '\\') {
        const std::size_t next = source_.find_first_not_of(cpp_spaces, at + 1);
        if (source_[next] == '\n') {
          at = next;
          continue;
        }
      }
      joined_ += source_[at];
      origins_.push_back(at);
    }
    origins_.push_back(source_.size());
  }

  std::vector<CppLine> lines() {
    std::vector<CppLine> all;
    for (int number = 1; at_ < joined_.size();) {
      const std::size_t start = origins_[at_];
      line_ = {number};
      while (at_ < joined_.size() && joined_[at_] != '\n') take_piece();
      all.push_back(std::move(line_));
      at_ = std::min(at_ + 1, joined_.size());
      const std::string_view read = std::string_view(source_).substr(start, origins_[at_] - start);
      number += static_cast<int>(std::count(read.begin(), read.end(), '\n'));
    }
    return all;
  }

 private:
  using Kind = CppToken::Kind;

  void take_piece() {
    const std::string_view rest = std::string_view(joined_).substr(at_);
    const std::size_t name = name_length(rest);
    if (rest.starts_with("//")) {
      take_space(separate_line_comments(advance(std::min(rest.find('\n'), rest.size()))));
    } else if (rest.starts_with("/*")) {
      take_space(prose_as_utf8(advance(std::min(rest.find("*/", 2), rest.size() - 2) + 2)));
    } else if (rest.find_first_not_of(cpp_spaces) != 0) {
      take_space(advance(std::min(rest.find_first_not_of(cpp_spaces), rest.size())));
    } else if (is_digit_byte(rest.front())) {
      take_token(Kind::number, number_length(rest));
    } else if (rest.front() == '"' || rest.front() == '\'') {
      take_token(Kind::literal, quoted_length(rest));
    } else if (name == 0) {
      take_token(Kind::punctuation, punctuation_length(rest));
    } else if (!take_raw_string(rest, name)) {
      take_token(Kind::name, name);
    }
  }

  /// Lines are not continued within one, so its end is sought in the source.
  bool take_raw_string(std::string_view rest, std::size_t prefix) {
    constexpr std::array<std::string_view, 5> openings{"R\"", "LR\"", "uR\"", "UR\"", "u8R\""};
    if (std::find(openings.begin(), openings.end(), rest.substr(0, prefix + 1)) == openings.end())
      return false;
    const std::size_t quote = origins_[at_ + prefix];
    const std::size_t bracket = source_.find_first_of("( \n", quote);
    const std::string closing = ')' + source_.substr(quote + 1, bracket - quote - 1) + '"';
    const std::size_t last = source_.find(closing, bracket);
    if (source_[bracket] != '(' || last == std::string::npos) return false;
    const std::size_t end = last + closing.size();
    const auto next = std::lower_bound(origins_.begin(), origins_.end(), end) - origins_.begin();
    add_token(Kind::literal, std::string(rest.substr(0, prefix)) + source_.substr(quote, end - quote),
              advance(static_cast<std::size_t>(next) - at_));
    return true;
  }

  void take_token(Kind kind, std::size_t length) {
    std::string text = joined_.substr(at_, length);
    add_token(kind, std::move(text), advance(length));
  }

  void add_token(Kind kind, std::string text, std::string_view written) {
    if (is_utf8(written)) {
      line_.written += written;
    } else {
      line_.written += kind == Kind::literal ? literal_as_ascii(text) : prose_as_utf8(text);
    }
    line_.tokens.push_back({kind, std::move(text), std::exchange(follows_space_, false)});
  }

  void take_space(std::string_view written) {
    line_.written += written;
    follows_space_ = true;
  }

  /// Returns the source of what it passes, with the continuations in and after it.
  std::string_view advance(std::size_t length) {
    const std::size_t start = origins_[at_];
    at_ += length;
    return std::string_view(source_).substr(start, origins_[at_] - start);
  }

  std::string source_;
  std::string joined_;                ///< Without the continuations.
  std::vector<std::size_t> origins_;  ///< Where each byte of `joined_`, and its end, is in `source_`.
  std::size_t at_ = 0;
  CppLine line_;
  bool follows_space_ = false;
};

}  // namespace

std::vector<CppLine> cpp_lines(std::string_view source) { return CppLexer(source).lines(); }

std::string spelled(std::span<const CppToken> tokens) {
  std::string text;
  for (const CppToken& token : tokens) text += (token.follows_space && !text.empty() ? " " : "") + token.text;
  return text;
}

}  // namespace drover::detail
