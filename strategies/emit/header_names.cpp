#include "strategies/emit/header_names.hpp"

#include <algorithm>
#include <string_view>

namespace drover::detail {
namespace {

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

class NameFinder {
 public:
  explicit NameFinder(std::vector<CppToken> tokens) : tokens_(std::move(tokens)) {}

  void find(HeaderNames& names, std::set<std::string>& own) {
    for (; at_ < std::ssize(tokens_); ++at_) {
      if (token(0).kind == CppToken::Kind::punctuation) follow_brackets();
      if (token(0).kind != CppToken::Kind::name) continue;
      const std::string& name = token(0).text;
      if (is_one_of(name, {"namespace", "enum", "extern", "using"}) && keyword_.empty()) keyword_ = name;
      if (name == "namespace" && token(-1).text == "using" && depth_ == 0) names.opens_namespace = true;
      if (is_declared()) {
        own.insert(name);
        if (depth_ == 0 && token(1).kind == CppToken::Kind::punctuation) names.declared.insert(name);
      } else {
        (is_member() ? names.members : names.borrowed).insert(name);
      }
    }
  }

 private:
  const CppToken& token(std::ptrdiff_t offset) const {
    static const CppToken none{CppToken::Kind::punctuation, ""};
    return at_ + offset >= 0 && at_ + offset < std::ssize(tokens_) ? tokens_[at_ + offset] : none;
  }

  /// The braces of a namespace or an enumeration hide nothing.
  void follow_brackets() {
    const std::string& mark = token(0).text;
    if (is_one_of(mark, {"(", "[", "{"})) {
      const bool hides = mark != "{" || keyword_.empty() || keyword_ == "using";
      brackets_.push_back(hides ? "" : keyword_);
      depth_ += hides ? 1 : 0;
    } else if (is_one_of(mark, {")", "]", "}"}) && !brackets_.empty()) {
      depth_ -= brackets_.back().empty() ? 1 : 0;
      brackets_.pop_back();
    }
    if (is_one_of(mark, {";", "(", "{", "}"})) keyword_.clear();
  }

  bool is_declared() const {
    const CppToken& before = token(-1);
    if (token(1).text == "::" && keyword_ != "namespace") return false;
    if (before.text == "namespace") return keyword_ != "using";
    if (before.kind == CppToken::Kind::name) {
      return !is_one_of(before.text,
                        {"return", "else", "case", "do", "new", "throw", "sizeof", "typename", "const",
                         "constexpr", "inline", "static", "typedef", "public", "and", "or", "not"});
    }
    if (before.text == "::") return keyword_ == "namespace" || (keyword_ == "using" && token(1).text == ";");
    if (is_one_of(before.text, {"{", ","})) return !brackets_.empty() && brackets_.back() == "enum";
    // Outside functions there are few expressions. Inside, `int& a` is told from `b & a` by its spaces.
    const bool may_end_type = is_one_of(before.text, {"*", "&", "&&", ">"});
    return may_end_type && (depth_ == 0 || (!before.follows_space && token(0).follows_space));
  }

  bool is_member() const {
    if (token(-1).text != "::") return is_one_of(token(-1).text, {".", "->"});
    const std::string& owner = token(-2).text;
    return is_one_of(owner, {"std", "chrono", "ranges", "views", ">"}) ||
           (owner[0] >= 'A' && owner[0] <= 'Z');
  }

  std::vector<CppToken> tokens_;
  std::ptrdiff_t at_ = 0;
  std::string keyword_;                ///< The one that tells what the current statement is.
  std::vector<std::string> brackets_;  ///< The open ones, each with its keyword if it hides nothing.
  int depth_ = 0;                      ///< How many of them do.
};

}  // namespace

HeaderNames names_in(const std::vector<const CppLine*>& lines) {
  HeaderNames names;
  std::set<std::string> own;
  std::vector<CppToken> code;
  for (const CppLine* line : lines) {
    if (!line->is_directive()) code.insert(code.end(), line->tokens.begin(), line->tokens.end());
    if (line->keyword() != "define" || line->arguments().empty()) continue;
    names.declared.insert(line->arguments().front().text);
    HeaderNames of_macro;
    NameFinder({line->arguments().begin(), line->arguments().end()}).find(of_macro, own);
    names.borrowed.merge(of_macro.borrowed);
    names.members.merge(of_macro.members);
  }
  NameFinder(std::move(code)).find(names, own);
  std::erase_if(names.borrowed,
                [&](const auto& name) { return own.contains(name) || names.declared.contains(name); });
  return names;
}

}  // namespace drover::detail
