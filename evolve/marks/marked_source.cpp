#include "evolve/marks/marked_source.hpp"

#include <algorithm>
#include <sstream>

#include "core/input_error.hpp"
#include "core/text.hpp"
#include "evolve/variation/sites.hpp"
#include "strategies/language/wording.hpp"
#include "support/decoding.hpp"

namespace drover {
namespace {

constexpr const char* root_name = "marks";
constexpr std::string_view equals_sign = " = ";
/// Each job carries the source. Judges take an eighth of this.
constexpr std::size_t largest_source = std::size_t{4} << 20;
constexpr int first_formula_scope = 100;

bool uses_symbol(const Tree& tree, std::string_view name) {
  return tree.name == name || std::any_of(tree.children.begin(), tree.children.end(),
                                          [&](const Tree& child) { return uses_symbol(child, name); });
}

}  // namespace

MarkedSource::MarkedSource(const std::string& file, const std::string& bytes)
    : encoding_(encoding_of(bytes)), source_(recoded(bytes, encoding_, "UTF-8")) {
  if (bytes.size() > largest_source) throw InputError(file, "a source may have at most 4 MiB");
  if (source_.find('\0') != std::string::npos)
    throw InputError(file,
                     "the file has a zero byte, so it is no source, or is UTF-16 without a byte-order mark");
  marks_ = read_marks(source_, file);
  const std::vector<CppToken> code = code_of(source_);
  const auto defines_double = [](const CppToken& a, const CppToken& b) {
    return a.in_directive && a.text == "define" && b.text == "double";
  };
  if (std::adjacent_find(code.begin(), code.end(), defines_double) != code.end()) cast_ = "(decltype(0.0))";

  grammar_ = {.root_kind = root_name,
              .symbols = {{}},
              .scopes = {{Scope::instance, {.is_literal = true}}},
              .decimals = 100,
              .largest = 1e100};
  for (const FormulaOperator& sign : formula_operators()) {
    // On real numbers the other comparisons add nothing, unless a start has them.
    const auto uses = [&](const Mark& mark) { return uses_symbol(mark.start, sign.name); };
    if (sign.name.ends_with('=') && std::none_of(marks_.begin(), marks_.end(), uses)) continue;
    const Parameter operand{"", "", {std::string(number_kind)}, {}, 0, 0, {}};
    grammar_.symbols.push_back({std::string(sign.name),
                                std::string(sign.compares() ? condition_kind : number_kind),
                                "",
                                std::vector(sign.operands, operand),
                                Scope::instance,
                                {},
                                sign.apply});
  }
  Symbol root{root_name, root_name, "", {}, Scope::instance, {}};
  for (const Mark& mark : marks_) add_parameter(mark, root);
  grammar_.symbols.front() = root;
  if (detail::size_of(start()) > max_tree_nodes)
    throw InputError(file, "the marked values together are " + too_large());
}

/// Each choice has a kind of its own, and each formula a scope.
void MarkedSource::add_parameter(const Mark& mark, Symbol& root) {
  const std::size_t place = root.parameters.size();
  Parameter parameter{std::to_string(place), "", {std::string(number_kind)}, mark.range, 0, 0, mark.start};
  if (mark.sort == Mark::Sort::choice) parameter.type.kind = "choice " + parameter.name;
  if (mark.sort == Mark::Sort::formula) {
    parameter.type.scope = static_cast<Scope>(first_formula_scope + place);
    parameter.range = {-grammar_.largest, grammar_.largest};
    grammar_.scopes[parameter.type.scope] = Grammar().rules_of(Scope::robot);
  }
  for (std::size_t word = 0; word < mark.words.names.size(); ++word)
    grammar_.symbols.push_back(
        {mark.words.symbol(word), parameter.type.kind, "", {}, parameter.type.scope, {}});
  root.parameters.push_back(std::move(parameter));
}

std::string MarkedSource::text_of(const Tree& tree) const {
  std::string text;
  for (std::size_t place = 0; place < marks_.size(); ++place)
    text +=
        marks_[place].name + std::string(equals_sign) + marks_[place].show(tree.children.at(place)) + '\n';
  return text;
}

Tree MarkedSource::tree_of(const std::string& text) const {
  const auto values = values_in(text);
  if (!std::equal(values.begin(), values.end(), marks_.begin(), marks_.end(),
                  [](const auto& value, const Mark& mark) { return value.first == mark.name; }))
    throw InputError("", "its marks are those of an earlier source");
  Tree tree{root_name, {}, {}};
  for (const Mark& mark : marks_) tree.children.push_back(mark.read(values[tree.children.size()].second));
  return tree;
}

Tree MarkedSource::carried_over(const std::string& other_start, const std::string& other_end) const {
  Tree tree = start();
  for (const Change& change : changed_values(other_start, other_end)) {
    const auto mark =
        std::find_if(marks_.begin(), marks_.end(), [&](const Mark& one) { return one.name == change.label; });
    if (mark == marks_.end()) continue;
    Tree trial = tree;
    Tree& value = trial.children[mark - marks_.begin()];
    const std::optional<NumberLiteral> number = number_in(code_of(change.after));
    try {
      value = number && mark->sort == Mark::Sort::number ? detail::constant(fit(number->value, mark->range))
                                                         : mark->read(change.after);
    } catch (const InputError&) {
      continue;  // Such as a formula whose variable has gone.
    }
    if (!find_fault(trial, grammar_)) tree = std::move(trial);
  }
  return tree;
}

std::string MarkedSource::written(const Tree& tree) const {
  std::string text;
  std::size_t copied = 0;
  for (std::size_t place = 0; place < marks_.size(); ++place) {
    const Mark& mark = marks_[place];
    const Tree& value = tree.children.at(place);
    text.append(source_, copied, mark.offset - copied);
    const bool is_new_formula = mark.sort == Mark::Sort::formula && value != mark.start;
    text += is_new_formula ? formula_code(unfusable(value), mark.words, cast_) : mark.show(value);
    copied = mark.offset + mark.text.size();
  }
  return recoded(text.append(source_, copied), "UTF-8", encoding_);
}

std::vector<std::string> MarkedSource::parts_named(const std::vector<std::string>& names) const {
  std::vector<std::string> parts;
  for (const std::string& name : names) {
    const std::size_t before = parts.size();
    std::vector<std::string> known;
    for (const Mark& mark : marks_) {
      if (mark.name == name || mark.name.starts_with(name + '#'))
        parts.push_back(std::string(root_name) + "." + std::to_string(known.size()));
      known.push_back(mark.name);
    }
    if (parts.size() > before) continue;
    if (name != "constants" && name != "formulas")
      throw InputError("--vary", "no mark is named " + quote(name) + suggest(name, known));
    parts.push_back(name);
  }
  return parts;
}

std::vector<std::pair<std::string, std::string>> values_in(const std::string& text) {
  std::vector<std::pair<std::string, std::string>> values;
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);) {
    if (const std::size_t sign = line.find(equals_sign); sign != std::string::npos)
      values.emplace_back(line.substr(0, sign), line.substr(sign + equals_sign.size()));
  }
  return values;
}

std::vector<Change> changed_values(const std::string& before, const std::string& after) {
  std::map<std::string, std::string> old;
  for (auto& [name, value] : values_in(before)) old[name] = std::move(value);
  std::vector<Change> changes;
  for (const auto& [name, value] : values_in(after)) {
    if (old[name] != value) changes.push_back({name, name, old[name], value});
  }
  return changes;
}

}  // namespace drover
