#include "evolve/marks/constants.hpp"

#include <algorithm>
#include <set>

namespace drover {
namespace {

bool is_any(std::string_view text, std::initializer_list<std::string_view> words) {
  return std::find(words.begin(), words.end(), text) != words.end();
}

/// It goes by names, and knows no scopes. A namesake that loses its `constexpr` needlessly keeps its value,
/// and an integer even stays a constant.
class ConstantFinder {
 public:
  ConstantFinder(std::string_view source, std::span<const Mark> marks)
      : source_(source), code_(code_of(source)) {
    for (const Mark& mark : marks) marked_[source.data() + mark.offset] = mark.sort;
  }

  SourceEdits edits() {
    // A macro or a member function may come before what it reads.
    for (std::size_t known = 1; known != variable_.size();) {
      known = variable_.size();
      std::vector<bool> in_class{false};
      for (std::size_t place = 0; place < code_.size(); ++place) {
        const std::string_view text = code_[place].text;
        if (code_[place].in_directive) {
          if (text == "define") look_at_macro(place + 1);
        } else if (text == "{") {
          in_class.push_back(opens_class(place));
        } else if (text == "}" && in_class.size() > 1) {
          in_class.pop_back();
        } else if (text == "const" || text == "constexpr") {
          look_at_declaration(place, in_class.back());
        }
      }
    }
    return edits_;
  }

 private:
  std::string_view at(std::size_t place) const { return place < code_.size() ? code_[place].text : ";"; }

  std::size_t statement_start(std::size_t place) const {
    while (place > 0 && !code_[place - 1].in_directive && !is_any(at(place - 1), {";", "{", "}"})) --place;
    return place;
  }

  /// The first of these tokens that is within no brackets that open from `place` on, or an unmatched closing
  /// one.
  std::size_t find(std::size_t place, std::initializer_list<std::string_view> stops) const {
    for (int depth = 0; place < code_.size() && (depth > 0 || !is_any(at(place), stops)); ++place) {
      depth += is_any(at(place), {"(", "[", "{"}) ? 1 : is_any(at(place), {")", "]", "}"}) ? -1 : 0;
      if (depth < 0) break;
    }
    return place;
  }

  bool has_word(std::size_t from, std::size_t to, std::initializer_list<std::string_view> words) const {
    return std::any_of(code_.data() + from, code_.data() + to,
                       [&](const CppToken& one) { return is_any(one.text, words); });
  }

  bool varies(std::size_t from, std::size_t to) const {
    return std::any_of(code_.data() + from, code_.data() + std::min(to, code_.size()),
                       [&](const CppToken& one) {
                         return marked_.contains(one.text.data()) || variable_.contains(one.text);
                       });
  }

  bool opens_class(std::size_t brace) const {
    if (is_any(at(brace - 1), {")", "const", "="})) return false;
    for (std::size_t place = statement_start(brace); place < brace; ++place) {
      if (is_any(at(place), {"struct", "class", "union"}) && !is_any(at(place - 1), {"<", ",", "("}))
        return true;
    }
    return false;
  }

  void look_at_macro(std::size_t name) {
    std::size_t end = name;
    while (end < code_.size() && code_[end].in_directive &&
           (at(end) != "#" || code_[end].line == code_[name].line))
      ++end;
    if (varies(name, end)) variable_.insert(at(name));
  }

  void look_at_declaration(std::size_t keyword, bool is_member) {
    const bool is_constexpr = at(keyword) == "constexpr";
    const std::size_t stop = find(keyword, {"=", "{", "(", ";"});
    const std::size_t body = at(stop) == "(" ? find(stop, {"{", ";"}) : stop;
    if (is_constexpr && at(keyword - 1) == "if") {
      if (varies(stop, find(stop + 1, {}))) replace(keyword, "");
    } else if (is_constexpr && at(stop) == "(" && at(body) == "{") {
      if (!varies(stop, find(body + 1, {}))) return;
      variable_.insert(name_before(code_, stop));
      replace(keyword, has_word(statement_start(keyword), stop, {"inline"}) ? "" : "inline");
    } else if ((is_constexpr || at(stop) == "=") && varies(stop, find(stop, {";"}))) {
      for (std::size_t sign = stop; is_any(at(sign), {"=", "{", "("});
           sign = find(find(sign, {",", ";"}), {"=", ";"}))
        variable_.insert(name_before(code_, sign));
      loosen_variable(keyword, stop, is_member);
    }
  }

  void loosen_variable(std::size_t keyword, std::size_t stop, bool is_member) {
    const auto has = [&](std::initializer_list<std::string_view> words) {
      return has_word(statement_start(keyword), stop, words);
    };
    const bool is_constexpr = at(keyword) == "constexpr";
    if (!is_constexpr && (has({"constexpr"}) || at(keyword - 1) == "*")) return;
    const auto mark = marked_.find(at(stop + 1).data());
    const bool was_constant = is_constexpr || (mark != marked_.end() && mark->second != Mark::Sort::formula);
    std::string words = is_constexpr && has({"const"}) ? "" : "const";
    if (is_member && has({"static"}) && !has({"inline"})) words = "inline " + words;
    // A lambda may read a constant that it does not capture, and so it may a static.
    if (!is_member && was_constant && !has({"static", "extern"})) words = "static " + words;
    replace(keyword, words);
  }

  void replace(std::size_t place, std::string text) {
    edits_[at(place).data() - source_.data()] = {at(place).size(), std::move(text)};
  }

  std::string_view source_;
  std::vector<CppToken> code_;
  std::map<const char*, Mark::Sort> marked_;  ///< By the start of the value.
  std::set<std::string_view> variable_;       ///< The names that are constants no more.
  SourceEdits edits_;
};

}  // namespace

SourceEdits without_constexpr(std::string_view source, std::span<const Mark> marks) {
  return ConstantFinder(source, marks).edits();
}

}  // namespace drover
