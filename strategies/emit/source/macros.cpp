#include "strategies/emit/source/macros.hpp"

#include <algorithm>
#include <set>

#include "core/words.hpp"

namespace drover::detail {
namespace {

/// Whether the compiler or the standard library may define it.
bool may_be_predefined(const std::string& name) {
  static const std::set<std::string> others{"assert", "errno", "offsetof", "linux", "unix",
                                            "EOF",    "NULL",  "INFINITY", "NAN",   "CHAR_BIT"};
  return name.starts_with('_') || name.starts_with("M_") || name.ends_with("_MAX") ||
         name.ends_with("_MIN") || others.contains(name);
}

class ConditionReader {
 public:
  ConditionReader(std::span<const CppToken> tokens, const Macros& macros) : rest_(tokens), macros_(macros) {}

  Truth whole() {
    const Value value = either();
    return rest_.empty() ? truth_of(value) : Truth::maybe;
  }

 private:
  using Value = std::optional<std::int64_t>;

  static Truth truth_of(Value value) { return !value ? Truth::maybe : *value != 0 ? Truth::yes : Truth::no; }
  static Value value_of(Truth truth) { return truth == Truth::maybe ? Value() : Value(truth == Truth::yes); }

  Value either() {
    Value value = both();
    while (take("||") || take("or")) value = value_of(std::max(truth_of(value), truth_of(both())));
    return value;
  }

  Value both() {
    Value value = comparison();
    while (take("&&") || take("and")) value = value_of(std::min(truth_of(value), truth_of(comparison())));
    return value;
  }

  Value comparison() {
    const Value left = operand();
    for (const std::string_view sign : {"==", "!=", "<", "<=", ">", ">="}) {
      if (!take(sign)) continue;
      const Value right = operand();
      if (!left || !right) return std::nullopt;
      if (sign == "!=") return *left != *right;
      return *left == *right ? sign.ends_with('=') : sign.starts_with(*left < *right ? '<' : '>');
    }
    return left;
  }

  Value operand() {
    if (take("!") || take("not")) return value_of(negation(truth_of(operand())));
    if (take("(")) {
      const Value value = either();
      return take(")") ? value : std::nullopt;
    }
    const bool asks_if_defined = take("defined");
    const bool is_bracketed = asks_if_defined && take("(");
    if (rest_.empty() || rest_.front().kind == CppToken::Kind::punctuation) return std::nullopt;
    const std::span<const CppToken> word = rest_.first(1);
    rest_ = rest_.subspan(1);
    if (is_bracketed && !take(")")) return std::nullopt;
    if (asks_if_defined) return value_of(macros_.is_defined(word.front().text));
    if (!take("(")) return atom(macros_.expanded(word));
    while (!rest_.empty() && !take(")")) rest_ = rest_.subspan(1);
    return std::nullopt;
  }

  Value atom(std::span<const CppToken> tokens) const {
    if (tokens.size() != 1) return std::nullopt;
    const std::string& text = tokens.front().text;
    if (text == "true" || text == "false") return text == "true";
    if (tokens.front().kind == CppToken::Kind::name)
      return macros_.is_defined(text) == Truth::no ? Value(0) : std::nullopt;
    if (text.size() > 1 && text.starts_with('0')) return std::nullopt;
    return parse_integer<std::int64_t>(text.substr(0, text.find_last_not_of("uUlL") + 1));
  }

  bool take(std::string_view text) {
    if (rest_.empty() || rest_.front().text != text) return false;
    rest_ = rest_.subspan(1);
    return true;
  }

  std::span<const CppToken> rest_;
  const Macros& macros_;
};

}  // namespace

Macros Macros::anywhere() {
  Macros macros;
  macros.known_ = {{"DROVER_CATALOGUE", {Truth::no}}, {"DROVER_DISPATCH", {Truth::no}}};
  return macros;
}

Macros Macros::on_judge() {
  Macros macros;
  macros.knows_users_macros_ = true;
  for (const CppLine& line : cpp_lines("#define ONLINE_JUDGE 1\n#define ATCODER 1\n#define __linux__ 1\n"
                                       "#define __GNUC__ 12\n#define __cplusplus 202002L\n"
                                       "#undef __clang__\n#undef _MSC_VER\n#undef _WIN32\n"))
    macros.follow(line, Truth::yes);
  return macros;
}

void Macros::follow(const CppLine& directive, Truth reached) {
  if (reached == Truth::no || directive.arguments().empty()) return;
  const std::string& name = directive.arguments().front().text;
  const std::span<const CppToken> value = directive.arguments().subspan(1);
  const Truth now = directive.keyword() == "define" ? Truth::yes : Truth::no;
  Macro macro{reached == Truth::yes || is_defined(name) == now ? now : Truth::maybe};
  if (reached == Truth::yes && now == Truth::yes) macro.value.emplace(value.begin(), value.end());
  known_.insert_or_assign(name, macro);
}

Truth Macros::is_defined(const std::string& name) const {
  if (const auto macro = known_.find(name); macro != known_.end()) return macro->second.is_defined;
  return knows_users_macros_ && !may_be_predefined(name) ? Truth::no : Truth::maybe;
}

Truth Macros::holds(std::span<const CppToken> condition) const {
  return ConditionReader(condition, *this).whole();
}

std::span<const CppToken> Macros::expanded(std::span<const CppToken> tokens) const {
  // A longer chain of names would be a circle.
  for (std::size_t step = 0; step < known_.size() && tokens.size() == 1; ++step) {
    const auto macro = known_.find(tokens.front().text);
    if (macro == known_.end()) break;
    const std::optional<std::vector<CppToken>>& value = macro->second.value;
    if (!value) break;
    tokens = *value;
  }
  return tokens;
}

}  // namespace drover::detail
