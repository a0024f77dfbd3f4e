#include "evolve/variation/freedom.hpp"

#include <algorithm>
#include <boost/algorithm/string/join.hpp>
#include <cctype>

#include "core/input_error.hpp"
#include "evolve/variation/exclusion.hpp"
#include "strategies/language/wording.hpp"

namespace drover {
namespace {

constexpr std::string_view constants_word = "constants";
constexpr std::string_view formulas_word = "formulas";

/// Without case, a plural's `s` or a call's parentheses.
std::string stem_of(std::string word) {
  for (char& letter : word) letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  if (word.ends_with("()")) word.resize(word.size() - 2);
  if (word.ends_with('s')) word.pop_back();
  return word;
}

std::string part_named(const std::string& word, const Grammar& grammar) {
  const std::vector<std::string> parts = variable_parts(grammar);
  for (const std::string& part : parts) {
    if (stem_of(part) == stem_of(word)) return part;
  }
  // A pipeline's text shows its parameters' names, such as `groups`, and not their kinds.
  for (const Symbol& symbol : grammar.symbols) {
    for (const Parameter& parameter : symbol.parameters) {
      const bool is_part = symbol.kind == grammar.root_kind && parameter.type.kind != number_kind;
      if (is_part && stem_of(parameter.name) == stem_of(word)) return parameter.type.kind;
    }
  }
  const std::size_t dot = word.find('.');
  std::vector<std::string> names = parts;
  for (const Symbol& symbol : grammar.symbols) {
    if (!symbol.is_primitive()) continue;
    names.push_back(symbol.name);
    if (stem_of(symbol.name) != stem_of(word.substr(0, dot))) continue;
    if (dot == std::string::npos) return symbol.name;
    std::vector<std::string> parameters;
    for (const Parameter& parameter : symbol.parameters) {
      if (stem_of(parameter.name) == stem_of(word.substr(dot + 1))) return symbol.name + "." + parameter.name;
      parameters.push_back(parameter.name);
    }
    throw InputError("--vary", symbol.name + " has no parameter '" + word.substr(dot + 1) + "'" +
                                   suggest(word.substr(dot + 1), parameters));
  }
  throw InputError("--vary", "unknown kind or primitive '" + word.substr(0, dot) + "'" +
                                 suggest(word.substr(0, dot), names));
}

std::string primitive_named(const std::string& word, const Grammar& grammar) {
  std::vector<std::string> names;
  for (const Symbol& symbol : grammar.symbols) {
    if (symbol.is_primitive()) names.push_back(symbol.name);
  }
  if (std::find(names.begin(), names.end(), word) != names.end()) return word;
  for (const std::string& name : names) {
    if (stem_of(name) == stem_of(word)) return name;
  }
  throw InputError("--without", "unknown primitive '" + word + "'" + suggest(word, names));
}

template <class Lookup>
std::vector<std::string> names_of(std::vector<std::string> words, const Grammar& grammar, Lookup named) {
  for (std::string& word : words) word = named(word, grammar);
  std::sort(words.begin(), words.end());
  words.erase(std::unique(words.begin(), words.end()), words.end());
  return words;
}

}  // namespace

std::vector<std::string> variable_parts(const Grammar& grammar) {
  std::vector<std::string> parts;
  for (const Symbol& symbol : grammar.symbols) {
    if (symbol.is_primitive() && std::find(parts.begin(), parts.end(), symbol.kind) == parts.end())
      parts.push_back(symbol.kind);
  }
  parts.emplace_back(constants_word);
  parts.emplace_back(formulas_word);
  return parts;
}

Freedom::Freedom(const Grammar& grammar, const std::vector<std::string>& vary,
                 const std::vector<std::string>& without, const FeatureRanges& ranges)
    : whole_(&grammar),
      vary_(names_of(vary, grammar, part_named)),
      without_(names_of(without, grammar, primitive_named)) {
  Grammar narrow = without_.empty() ? grammar : detail::grammar_without(grammar, without_);
  for (Symbol& symbol : narrow.symbols) {
    if (const auto own = ranges.find(symbol.name); own != ranges.end()) symbol.range = own->second;
  }
  narrow_ = std::make_shared<Grammar>(std::move(narrow));
  // A primitive's name stands for its numbers, or for its parts if it has none.
  for (const Symbol& symbol : narrow_->symbols) {
    const auto is_number = [](const Parameter& parameter) { return parameter.type.kind == number_kind; };
    const bool has_numbers = std::any_of(symbol.parameters.begin(), symbol.parameters.end(), is_number);
    for (const Parameter& parameter : symbol.parameters) {
      const bool is_named =
          varies(symbol.name) && symbol.name != symbol.kind && (is_number(parameter) || !has_numbers);
      if (is_named || varies(symbol.name + "." + parameter.name)) open_parameters_.insert(&parameter);
    }
  }
  const auto is_root = [&](const Symbol& symbol) { return symbol.kind == grammar.root_kind; };
  if (std::none_of(narrow_->symbols.begin(), narrow_->symbols.end(), is_root))
    throw InputError("--without", "no pipeline can be made without " + boost::join(without_, ","));
}

std::vector<Tree> Freedom::admitted(const std::vector<Tree>& starts, bool are_optional) const {
  if (starts.empty() && is_whole()) return {};
  if (starts.empty())
    throw InputError("--vary", "it changes parts of starting pipelines, and there are none");
  std::vector<Tree> fit;
  for (const Tree& start : starts) {
    const Tree side = are_optional ? fit_side(start) : start;
    if (is_fit(side)) fit.push_back(with_stand_ins(side));
  }
  if (fit.empty() || (fit.size() < starts.size() && !are_optional)) {
    throw InputError("--without", "a starting pipeline has one of these primitives in a part that --vary " +
                                      boost::join(vary_, ",") +
                                      " keeps as it is; give --from one that has none");
  }
  if (std::none_of(fit.begin(), fit.end(), [this](const Tree& tree) { return has_choice(tree); })) {
    throw InputError("--vary", boost::join(vary_, ",") + " leaves nothing to vary in the starting pipelines" +
                                   (without_.empty() ? "" : ", without " + boost::join(without_, ",")));
  }
  return fit;
}

Tree Freedom::fit_side(const Tree& start) const {
  return start.is_branch() && !is_fit(start) ? fit_side(start.children[2]) : start;
}

std::vector<detail::Site> Freedom::sites_of(Tree& tree) const {
  std::vector<detail::Site> sites;
  collect({&tree, root_place(grammar()), {}, false}, is_whole(), sites);
  return sites;
}

bool Freedom::permits(const Tree& parent, const Tree& child) const {
  return !find_fault(child, grammar()) && keeps_the_rest(parent, child);
}

bool Freedom::keeps_the_rest(const Tree& parent, const Tree& child) const {
  return is_whole() || keeps_the_rest(parent, child, root_place(grammar()));
}

Tree Freedom::with_stand_ins(const Tree& start) const {
  return detail::stripped(start, root_place(*whole_), *whole_, grammar()).value();
}

bool Freedom::varies(std::string_view word) const {
  return std::find(vary_.begin(), vary_.end(), word) != vary_.end();
}

bool Freedom::is_open(const Place& place) const {
  return open_parameters_.contains(place.parameter) ||
         varies(is_expression(place.type) ? formulas_word : place.type.kind);
}

void Freedom::collect(const detail::Site& site, bool is_within, std::vector<detail::Site>& sites) const {
  is_within = is_within || is_open(site.place);
  if (is_within || (site.node->is_constant() && varies(constants_word))) sites.push_back(site);
  for (std::size_t index = 0; index < site.node->children.size(); ++index)
    collect(detail::child_site(site, index, grammar()), is_within, sites);
}

bool Freedom::keeps_the_rest(const Tree& parent, const Tree& child, const Place& place) const {
  if (is_open(place)) return true;
  if (!detail::same_shape(parent, child)) return false;
  if (parent.is_constant()) return parent.value == child.value || varies(constants_word);
  for (std::size_t index = 0; index < child.children.size(); ++index) {
    const Place below = child_place(child, place, index, grammar());
    if (!keeps_the_rest(parent.children[index], child.children[index], below)) return false;
  }
  return true;
}

bool Freedom::has_choice(Tree start) const {
  const std::vector<Symbol>& symbols = grammar().symbols;
  for (const detail::Site& site : sites_of(start)) {
    const auto is_other = [&](const Symbol& symbol) {
      return symbol.kind == site.place.type.kind && symbol.name != site.node->name;
    };
    if (std::any_of(symbols.begin(), symbols.end(), is_other)) return true;
  }
  return false;
}

}  // namespace drover
