#include "evolve/marks/marks.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/algorithm/string/predicate.hpp>
#include <boost/algorithm/string/replace.hpp>
#include <cmath>
#include <map>

#include "core/input_error.hpp"
#include "core/text.hpp"
#include "evolve/marks/declared_types.hpp"
#include "evolve/variation/sites.hpp"

namespace drover {
namespace {

using TokenSort = CppToken::Sort;

constexpr double largest_whole = 9e18;
constexpr double largest_real = 1e300;
constexpr std::size_t longest_mark = 10'000;

[[noreturn]] void refuse_mark(const std::string& cause) { throw InputError("", cause); }

/// What follows "drover:" at the start of the comment, or after a later `//` if the line assigns something.
std::optional<std::string> mark_in(std::string_view comment, bool line_assigns) {
  std::string text(comment.substr(0, longest_mark));
  for (const auto& [typed, plain] :
       {std::pair{"\u3000", " "}, {"\u00a0", " "}, {"\uff1a", ":"}, {"\uff0c", ","}, {"\u2212", "-"}})
    boost::replace_all(text, typed, plain);
  if (text.starts_with("/*") && text.ends_with("*/")) text.resize(text.size() - 2);
  for (std::size_t at = 0; at != std::string::npos;
       at = line_assigns ? text.find("//", at + 2) : std::string::npos) {
    const std::string_view rest =
        std::string_view(text).substr(std::min(text.find_first_not_of("/*!< \t", at), text.size()));
    const std::size_t colon = rest.find_first_not_of(" \t", 6);
    if (boost::istarts_with(rest, "drover") && colon != std::string::npos && rest[colon] == ':')
      return std::string(rest.substr(colon + 1));
  }
  return std::nullopt;
}

std::vector<CppTokens> items_of(CppTokens tokens) {
  std::vector<CppTokens> items;
  for (auto start = tokens.begin();; ++start) {
    const auto end = std::find_if(start, tokens.end(), [](const CppToken& one) { return one.text == ","; });
    items.emplace_back(start, end);
    if ((start = end) == tokens.end()) return items;
  }
}

std::string spelling_of(CppTokens tokens) {
  std::string text;
  for (const CppToken& token : tokens) text += token.text;
  return text;
}

/// Such as `gap`, `robot.x` or `cost[i][j + 1]`: reading it changes nothing.
bool is_variable(CppTokens tokens) {
  int depth = 0;
  bool wants_name = true;
  for (const auto& [sort, text, line, in_directive] : tokens) {
    const bool joins = text == "." || text == "->" || text == "::";
    const bool indexes = text == "+" || text == "-" || text == "*" || sort == TokenSort::number;
    const bool is_name = sort == TokenSort::word;
    if (!(text == "[" || text == "]" || joins || is_name || (depth > 0 && indexes))) return false;
    if (depth == 0 && is_name != std::exchange(wants_name, joins)) return false;
    depth += text == "[" ? 1 : text == "]" ? -1 : 0;
  }
  return depth == 0 && !wants_name;
}

void read_variables(CppTokens tokens, Mark& mark) {
  mark.sort = Mark::Sort::formula;
  if (tokens.size() < 3 || tokens[1].text != "of")
    refuse_mark("name what the formula may read, as in 'formula of gap, item'");
  for (const CppTokens item : items_of(tokens.subspan(2))) {
    if (!is_variable(item)) refuse_mark(quote(text_of(item)) + " is no variable; part them with commas");
    if (std::count(mark.words.names.begin(), mark.words.names.end(), spelling_of(item)) == 0)
      mark.words.names.push_back(spelling_of(item));
  }
}

void read_choices(CppTokens tokens, Mark& mark) {
  mark.sort = Mark::Sort::choice;
  const std::vector<CppTokens> items = items_of(tokens);
  for (const CppTokens item : items) {
    const std::string text = spelling_of(item);
    const bool is_quoted = item.size() == 1 && item[0].sort == TokenSort::quoted;
    if (items.size() < 2 || !(number_in(item) || is_quoted || text == "true" || text == "false")) {
      refuse_mark(
          "this mark cannot be read; write 'LOW to HIGH', 'LOW to HIGH, log', literals to choose from as in "
          "'false, true', or 'formula of A, B'");
    }
    if (std::count(mark.words.names.begin(), mark.words.names.end(), text) > 0)
      refuse_mark(quote(text) + " is listed twice");
    mark.words.names.push_back(text);
  }
}

/// `is_whole` is what the variable's type says, if that is known.
void read_range(CppTokens from, CppTokens to, std::optional<bool> is_whole, Mark& mark) {
  const bool is_logarithmic = !to.empty() && boost::iequals(to.back().text, "log");
  if (is_logarithmic) to = to.first(to.size() - 1);
  if (is_logarithmic && !to.empty() && to.back().text == ",") to = to.first(to.size() - 1);
  const std::optional<NumberLiteral> low = number_in(from);
  const std::optional<NumberLiteral> high = number_in(to);
  if (!low || !high)
    refuse_mark(quote(text_of(low ? to : from)) + " is no number; write 'LOW to HIGH' or 'LOW to HIGH, log'");
  const std::optional<NumberLiteral> start = number_in(code_of(mark.text));
  if (!start) refuse_mark("a range governs one number, not " + quote(mark.text));
  mark.literal = *start;
  Domain& range = mark.range = {low->value, high->value, is_logarithmic ? Scale::logarithmic : Scale::linear};
  const auto looks_whole = [](CppTokens end, double value) {
    return value == std::floor(value) && text_of(end).find('.') == std::string::npos;
  };
  range.is_whole =
      is_whole.value_or(start->is_integer && looks_whole(from, range.low) && looks_whole(to, range.high)) &&
      start->value == std::floor(start->value);
  if (is_logarithmic && range.low <= 0) refuse_mark("a range with 'log' must start above 0");
  if (range.is_whole)
    std::tie(range.low, range.high) = std::pair(std::ceil(range.low), std::floor(range.high));
  if (range.low >= range.high)
    refuse_mark(range.is_whole ? "the range must rise, and hold two whole numbers or more"
                               : "the range must rise");
  if (std::max(-range.low, range.high) > (range.is_whole ? largest_whole : largest_real))
    refuse_mark("the range is too large for its type");
}

bool assigns(const CppToken& token) {
  return token.text == "=" || token.text == "+=" || token.text == "-=" || token.text == "*=" ||
         token.text == "/=";
}

int height_of(const Tree& tree) {
  int height = 0;
  for (const Tree& child : tree.children) height = std::max(height, height_of(child));
  return height + 1;
}

/// `line` has the code of the mark's line.
Mark read_mark(const std::string& body, CppTokens line, const DeclaredTypes& types, Mark mark,
               const char* source) {
  if (!line.empty() && line[0].in_directive)
    refuse_mark("a macro cannot be marked; write it as 'const int NAME = VALUE;'");
  const auto sign = std::find_if(line.begin(), line.end(), assigns);
  const auto end = std::find_if(sign, line.end(), [](const CppToken& one) { return one.text == ";"; });
  if (end == line.end() || end == sign + 1)
    refuse_mark("a mark governs the text between '=' and ';', and its line has none");
  if (std::any_of(sign + 1, line.end(), assigns))
    refuse_mark("this line has more than one '='; give the marked value a line of its own");
  mark.name = name_before(line, sign - line.begin());
  mark.text = text_of({sign + 1, end});
  mark.offset = sign[1].text.data() - source;
  const std::optional<bool> is_whole = types.is_whole(mark.name);
  if (mark.name.empty()) mark.name = "value";

  std::vector<CppToken> words = cpp_tokens(body);
  words.erase(std::find_if(words.begin(), words.end(),
                           [](const CppToken& one) { return one.sort == TokenSort::comment; }),
              words.end());
  const auto to = std::find_if(words.begin(), words.end(),
                               [](const CppToken& one) { return boost::iequals(one.text, "to"); });
  if (!words.empty() && boost::iequals(words[0].text, "formula")) {
    read_variables(words, mark);
  } else if (to != words.end()) {
    read_range({words.begin(), to}, {to + 1, words.end()}, is_whole, mark);
  } else {
    read_choices(words, mark);
  }
  mark.start = mark.read(mark.text);
  return mark;
}

}  // namespace

std::vector<CppToken> code_of(std::string_view source) {
  std::vector<CppToken> tokens = cpp_tokens(source);
  std::erase_if(tokens, [](const CppToken& token) { return token.sort == TokenSort::comment; });
  return tokens;
}

std::string_view name_before(CppTokens tokens, std::size_t end) {
  for (int depth = 0; end-- > 0;) {
    if (depth == 0 && tokens[end].text != "]")
      return tokens[end].sort == TokenSort::word ? tokens[end].text : "";
    depth += tokens[end].text == "]" ? 1 : tokens[end].text == "[" ? -1 : 0;
  }
  return "";
}

Tree Mark::read(std::string_view value) const {
  const std::vector<CppToken> tokens = code_of(value);
  if (sort == Sort::formula) {
    Tree formula = read_formula(tokens, words);
    if (height_of(formula) >= max_tree_depth) refuse_mark("the formula is nested too deeply");
    return formula;
  }
  const std::optional<NumberLiteral> number = number_in(tokens);
  if (sort == Sort::number) {
    if (number && fit(number->value, range) == number->value) return detail::constant(number->value);
    refuse_mark(fmt::format("{} is outside its range, {} to {}", quote(value), range.low, range.high));
  }
  auto found = std::find(words.names.begin(), words.names.end(), spelling_of(tokens));
  if (found == words.names.end() && number) {
    found = std::find_if(words.names.begin(), words.names.end(), [&](const std::string& choice) {
      const std::optional<NumberLiteral> other = number_in(code_of(choice));
      return other && other->value == number->value;
    });
  }
  if (found == words.names.end()) refuse_mark(quote(value) + " is not among the mark's choices");
  return {words.symbol(found - words.names.begin()), {}, {}};
}

std::string Mark::show(const Tree& value) const {
  if (value == start) return text;
  if (sort == Sort::formula) return formula_text(value, words);
  if (sort == Sort::choice) return words.names.at(words.place_of(value));
  return (range.is_whole ? fmt::format("{:.0f}", value.value + 0.0) : double_literal(value.value)) +
         (range.is_whole == literal.is_integer ? literal.suffix : "");
}

std::vector<Mark> read_marks(std::string_view source, const std::string& file) {
  const std::vector<CppToken> code = code_of(source);
  DeclaredTypes types;
  std::vector<Mark> marks;
  std::map<std::string, int> uses;
  auto first = code.begin();
  auto end = code.begin();
  bool line_assigns = false;
  for (const CppToken& comment : cpp_tokens(source)) {
    if (comment.sort != TokenSort::comment) continue;
    if (first == end || first->line != comment.line) {
      for (; end != code.end() && end->line <= comment.line; ++end) types.note(code, end - code.begin());
      while (first != end && first->line < comment.line) ++first;
      line_assigns = std::any_of(first, end, assigns);
    }
    const std::optional<std::string> body = mark_in(comment.text, line_assigns);
    if (!body) continue;
    try {
      if (marks.size() == most_marks) refuse_mark("a file may have at most 1,000 marks");
      if (!marks.empty() && marks.back().line == comment.line) refuse_mark("a line may have only one mark");
      if (comment.text.size() > longest_mark) refuse_mark("this mark is too long");
      const Mark blank{.line = comment.line, .words = {fmt::format("{}.", marks.size())}};
      Mark& mark = marks.emplace_back(read_mark(*body, {first, end}, types, blank, source.data()));
      if (mark.text.find_first_of("\r\n") != std::string::npos)
        refuse_mark("a marked value must stay on its line");
      if (const int count = ++uses[mark.name]; count > 1) mark.name += fmt::format("#{}", count);
    } catch (const InputError& error) {
      throw InputError(file, comment.line, 0, error.cause);
    }
  }
  if (marks.empty())
    throw InputError(file, "nothing is marked; add a comment as in 'int reach = 6;  // drover: 3 to 200'");
  return marks;
}

}  // namespace drover
