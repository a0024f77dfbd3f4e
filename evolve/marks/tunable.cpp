#include "evolve/marks/tunable.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>
#include <cmath>
#include <sstream>

#include "evolve/marks/constants.hpp"

namespace drover {
namespace {

/// It comes before the user's macros, and includes nothing, lest a header clash with the user's names.
///
/// The values are a count of slots and their contents, then a count of steps and five numbers for each. The
/// first slots are the marks': a number, the place of a choice, or a formula's first step. The variables of
/// the running formula follow. An unchanged formula is run too, so that it takes its time, but the user's own
/// expression gives the value.
constexpr const char* prelude = R"code(namespace drover_marks {
typedef double drover_real;
typedef long long drover_whole;
char* variable(const char*) __asm__("getenv");
double number(const char*, char**) __asm__("strtod");
void* open_file(const char*, const char*) __asm__("fopen");
int print(void*, const char*, ...) __asm__("fprintf");
int flush(void*) __asm__("fflush");
int complain(int, const char*, ...) __asm__("dprintf");
struct Step { int code, to, a, b, c; };
struct Values {
  double* slots;
  Step* steps;
  void* survey;
  drover_whole calls[@MARKS@], sampled[@MARKS@];
  Values() : slots(nullptr), steps(nullptr), survey(nullptr), calls(), sampled() {
    char* text = variable("@VALUES@");
    if (text == nullptr) {
      complain(2, "@VALUES@ is not set: a tester must pass its environment on\n");
      __builtin_abort();
    }
    int count = static_cast<int>(number(text, &text));
    slots = new double[count];
    for (int at = 0; at < count; ++at) slots[at] = number(text, &text);
    count = static_cast<int>(number(text, &text));
    steps = new Step[count];
    for (int at = 0; at < count; ++at) {
      int* const parts[] = {&steps[at].code, &steps[at].to, &steps[at].a, &steps[at].b, &steps[at].c};
      for (int* part : parts) *part = static_cast<int>(number(text, &text));
    }
    if (variable("@SURVEY@") != nullptr) survey = open_file(variable("@SURVEY@"), "a");
  }
};
static const Values drover_start;
static thread_local Values* own;
static thread_local double drover_value;
inline bool interpret(int mark, int count) {
  double* const slots = own->slots;
  if (own->survey != nullptr && ++own->calls[mark] > own->sampled[mark]) {
    own->sampled[mark] += 1 + own->sampled[mark] / 16;
    print(own->survey, "%d", mark);
    for (int at = 0; at < count; ++at) print(own->survey, " %.17g", slots[@MARKS@ + at]);
    print(own->survey, " .\n");
    flush(own->survey);
  }
  for (const Step* step = own->steps + static_cast<int>(slots[mark]);; ++step) {
    const double a = slots[step->a], b = slots[step->b];
    switch (step->code) {
@OPERATORS@      case -1: slots[step->to] = a != 0 ? b : slots[step->c]; break;
      default: drover_value = a; return step->c != 0;
    }
  }
}
template <class... Numbers>
inline bool drover_run(int mark, Numbers... numbers) {
  if (own == nullptr) own = new Values;
  const double read[] = {numbers...};
  for (unsigned at = 0; at < sizeof...(numbers); ++at) own->slots[@MARKS@ + at] = read[at];
  return interpret(mark, static_cast<int>(sizeof...(numbers)));
}
inline double drover_slot(int mark) { return drover_start.slots[mark]; }
}
#line 1
)code";

constexpr int branch_code = -1;
constexpr int end_code = -2;

std::string prelude_for(std::size_t marks) {
  const Variables operands{"", {"a", "b"}};
  std::string cases;
  int code = 0;
  for (const FormulaOperator& sign : formula_operators()) {
    Tree step{std::string(sign.name), {}, {}};
    for (int place = 0; place < sign.operands; ++place)
      step.children.push_back({operands.symbol(place), {}, {}});
    cases += fmt::format("      case {}: slots[step->to] = {}; break;\n", code++,
                         formula_code(step, operands, " "));
  }
  std::string text = prelude;
  boost::replace_all(text, "@MARKS@", std::to_string(marks));
  boost::replace_all(text, "@VALUES@", values_variable);
  boost::replace_all(text, "@SURVEY@", survey_variable);
  boost::replace_all(text, "@OPERATORS@", cases);
  return text;
}

/// It has the type that a written value would have.
std::string reading_of(const Mark& mark, std::size_t place) {
  const std::string slot = fmt::format("::drover_marks::drover_slot({})", place);
  const std::string to_real = "(::drover_marks::drover_real)";
  const std::vector<std::string>& words = mark.words.names;
  if (mark.sort == Mark::Sort::formula) {
    return fmt::format("(::drover_marks::drover_run({}, {}{}) ? ::drover_marks::drover_value : {}({}))",
                       place, to_real, fmt::join(words, ", " + to_real), to_real, mark.text);
  }
  if (mark.sort == Mark::Sort::choice) {
    std::string text = "(";
    for (std::size_t word = 0; word + 1 < words.size(); ++word)
      text += fmt::format("{} < {} ? {} : ", slot, word + 1, words[word]);
    return text + words.back() + ")";
  }
  const Domain& range = mark.range;
  const bool fits = !range.is_whole || std::max(-range.low, range.high) <= std::numeric_limits<int>::max();
  const std::string type = range.is_whole == mark.literal.is_integer && fits ? "decltype(" + mark.text + ")"
                           : range.is_whole                                  ? "::drover_marks::drover_whole"
                                                                             : "::drover_marks::drover_real";
  return fmt::format("static_cast<{}>({})", type, slot);
}

struct Assembly {
  std::size_t first_variable;
  std::vector<double> slots;
  std::vector<std::array<int, 5>> steps{};

  /// Returns the slot that holds the formula's value after its steps.
  int add(const Tree& formula, const Variables& variables) {
    if (formula.children.empty() && !formula.is_constant())
      return static_cast<int>(first_variable + variables.place_of(formula));
    const auto& all = formula_operators();
    const auto sign = std::find_if(all.begin(), all.end(),
                                   [&](const FormulaOperator& one) { return one.name == formula.name; });
    std::array<int, 5> step{formula.is_branch() ? branch_code : static_cast<int>(sign - all.begin()),
                            static_cast<int>(slots.size())};
    slots.push_back(formula.value);
    for (std::size_t place = 0; place < formula.children.size(); ++place)
      step.at(2 + place) = add(formula.children[place], variables);
    if (!formula.is_constant()) steps.push_back(step);
    return step[1];
  }
};

/// From the least to the most, without far outliers, such as a cost that stands for infinity.
Domain usual_range(std::vector<double> values) {
  std::sort(values.begin(), values.end());
  const double low = values[values.size() / 20];
  const double high = values.rbegin()[std::ssize(values) / 20];
  if (low < high)
    std::erase_if(values, [&](double value) { return value < 2 * low - high || value > 2 * high - low; });
  const bool is_whole =
      std::all_of(values.begin(), values.end(), [](double value) { return value == std::floor(value); });
  return {values.front(), values.back(), is_whole ? Scale::integer : Scale::linear};
}

}  // namespace

std::string tunable_source(const MarkedSource& marked, std::size_t count) {
  const std::string& source = marked.source();
  const std::span marks = std::span(marked.marks()).first(std::min(count, marked.marks().size()));
  SourceEdits edits = without_constexpr(source, marks);
  for (std::size_t place = 0; place < marks.size(); ++place)
    edits[marks[place].offset] = {marks[place].text.size(), reading_of(marks[place], place)};
  std::string text = prelude_for(marked.marks().size());
  std::size_t copied = source.starts_with("\xEF\xBB\xBF") ? 3 : 0;
  for (const auto& [offset, edit] : edits) {
    text.append(source, copied, offset - copied).append(edit.second);
    copied = offset + edit.first;
  }
  return text.append(source, copied);
}

std::string tunable_values(const MarkedSource& marked, const Tree& tree) {
  const std::vector<Mark>& marks = marked.marks();
  std::size_t variables = 0;
  for (const Mark& mark : marks) variables = std::max(variables, mark.words.names.size());
  Assembly assembly{marks.size(), std::vector<double>(marks.size() + variables)};
  for (std::size_t place = 0; place < marks.size(); ++place) {
    const Mark& mark = marks[place];
    const Tree& value = tree.children.at(place);
    assembly.slots[place] =
        mark.sort == Mark::Sort::number
            ? value.value
            : static_cast<double>(mark.sort == Mark::Sort::choice ? mark.words.place_of(value)
                                                                  : assembly.steps.size());
    if (mark.sort != Mark::Sort::formula) continue;
    const int result = assembly.add(unfusable(value), mark.words);
    assembly.steps.push_back({end_code, 0, result, 0, value == mark.start ? 0 : 1});
  }
  std::string text =
      fmt::format("{} {} {}", assembly.slots.size(), fmt::join(assembly.slots, " "), assembly.steps.size());
  for (const auto& step : assembly.steps) text += fmt::format(" {}", fmt::join(step, " "));
  return text;
}

FeatureRanges surveyed_ranges(const MarkedSource& marked, const std::string& survey) {
  std::map<std::string, std::vector<double>> samples;
  std::istringstream lines(survey);
  for (std::string line; std::getline(lines, line);) {
    std::istringstream words(line);
    std::size_t place = 0;
    // A program that is killed may leave half a line.
    if (!line.ends_with(" .") || !(words >> place) || place >= marked.marks().size()) continue;
    const Variables& variables = marked.marks()[place].words;
    std::string word;
    for (std::size_t index = 0; index < variables.names.size() && words >> word; ++index) {
      const double value = std::strtod(word.c_str(), nullptr);
      if (std::abs(value) < marked.grammar().largest) samples[variables.symbol(index)].push_back(value);
    }
  }
  FeatureRanges ranges;
  for (const auto& [name, values] : samples) ranges[name] = usual_range(values);
  return ranges;
}

}  // namespace drover
