#include "strategies/emit/source/branches.hpp"

#include <algorithm>
#include <utility>

namespace drover::detail {
namespace {

/// `tokens` with a number for what depends on the header being a file: __INCLUDE_LEVEL__, and __has_include
/// of a user's header.
std::vector<CppToken> without_file_queries(std::span<const CppToken> tokens, const std::string& path,
                                           const HeaderLibrary& library, const Macros& macros) {
  std::vector<CppToken> result;
  const auto answer = [&result](bool value) {
    result.push_back({CppToken::Kind::number, value ? "1" : "0", true});
  };
  for (auto token = tokens.begin(); token != tokens.end(); ++token) {
    const bool is_asked_for = !result.empty() && (result.back().text == "defined" ||
                                                  (result.size() > 1 && result.end()[-2].text == "defined"));
    if (token->text == "__INCLUDE_LEVEL__" && !is_asked_for) {
      answer(true);
      continue;
    }
    if (token->text == "__has_include" && tokens.end() - token > 3 && token[1].text == "(") {
      const auto end =
          std::find_if(token, tokens.end(), [](const CppToken& next) { return next.text == ")"; });
      const std::optional<HeaderName> name = HeaderName::of(macros.expanded({token + 2, end}));
      const bool is_built_in = name && library.locate(*name, path);
      if (end != tokens.end() && (is_built_in || (name && name->is_quoted && !name->may_be_on_judge()))) {
        answer(is_built_in);
        token = end;
        continue;
      }
    }
    result.push_back(*token);
  }
  return result;
}

}  // namespace

void Branches::Choice::next(Truth condition) {
  here = std::min(condition, negation(so_far));
  so_far = std::max(so_far, condition);
}

bool Branches::handles(const CppLine& line) {
  const std::string_view keyword = line.keyword();
  return keyword.starts_with("if") || keyword.starts_with("elif") || keyword == "else" || keyword == "endif";
}

std::optional<std::string> Branches::follow(const CppLine& line) {
  const std::string keyword(line.keyword());
  if (keyword.starts_with("if")) {
    const Choice start{.so_far = keeps_code() ? Truth::no : Truth::yes};
    open_.push_back({start, start});
  }
  if (open_.empty()) return line.written;
  Chain& chain = open_.back();
  if (keyword == "endif") {
    const bool is_written = chain.is_written;
    open_.pop_back();
    return is_written ? std::optional(line.written) : std::nullopt;
  }

  static const Macros anywhere = Macros::anywhere();
  const std::vector<CppToken> condition = condition_of(line);
  const Truth holds = anywhere.holds(condition);
  chain.anywhere.next(holds);
  chain.on_judge.next(judge_.holds(condition));
  chain.line = line.number;
  if (chain.anywhere.here != Truth::maybe) return std::nullopt;
  if (holds == Truth::yes) return keyword == "else" ? line.written : "#else";
  const bool is_first = !std::exchange(chain.is_written, true);
  const bool is_intact = keyword.ends_with("def") || spelled(condition) == spelled(line.arguments());
  if (is_intact && is_first == keyword.starts_with("if")) return line.written;
  return (is_first ? "#if " : "#elif ") + spelled(condition);
}

void Branches::enter_guard() {
  const Choice taken{Truth::yes, Truth::yes};
  open_.push_back({taken, taken, true});
}

Truth Branches::reached_on_judge() const {
  Truth reached = Truth::yes;
  for (const Chain& chain : open_) reached = std::min(reached, chain.on_judge.here);
  return reached;
}

std::vector<int> Branches::undecided() const {
  std::vector<int> lines;
  for (const Chain& chain : open_) {
    if (chain.anywhere.here == Truth::maybe) lines.push_back(chain.line);
  }
  return lines;
}

std::vector<CppToken> Branches::condition_of(const CppLine& line) const {
  const std::string_view keyword = line.keyword();
  if (keyword == "else") return {{CppToken::Kind::number, "1"}};
  if (!keyword.ends_with("def")) return without_file_queries(line.arguments(), path_, library_, judge_);
  const std::string macro = line.arguments().empty() ? "" : line.arguments().front().text;
  return cpp_lines((keyword.ends_with("ndef") ? "!defined(" : "defined(") + macro + ")").front().tokens;
}

}  // namespace drover::detail
