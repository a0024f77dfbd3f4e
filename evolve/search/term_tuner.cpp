#include "evolve/search/term_tuner.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "evolve/variation/behaviour.hpp"
#include "evolve/variation/linear_form.hpp"
#include "evolve/variation/numbers.hpp"

namespace drover::detail {
namespace {

constexpr int most_formulas = 6;
constexpr int products_on_trial = 4;
constexpr int probes_for_a_product = 160;

// A term that is left out.
constexpr double entering_evidence = 2.2;  // In standard errors.
constexpr int least_evidence_probes = 32;
constexpr double evidence_memory = 400;

// One that is in. Rates are in steps for each standard deviation of a probe, and the rest in steps.
constexpr double first_term_rate = 0.15;
constexpr double last_term_rate = 0.03;
constexpr double probes_at_first_rate = 100;
constexpr double leaving_size = 0.3;
constexpr double tuned_nearness = 2.5;

using Names = std::vector<std::string>;

std::optional<Site> site_at(Tree& tree, const Path& path, const Grammar& grammar) {
  Site site{&tree, root_place(grammar), {}, false};
  for (const auto& [name, index] : path) {
    if (site.node->name != name || index >= site.node->children.size()) return std::nullopt;
    site = child_site(site, index, grammar);
  }
  return site;
}

std::vector<Path> paths_of(const std::vector<TunedTerm>& terms) {
  std::vector<Path> paths;
  for (const TunedTerm& term : terms) {
    if (std::find(paths.begin(), paths.end(), term.path) == paths.end()) paths.push_back(term.path);
  }
  return paths;
}

template <class Terms>
auto* term_in(Terms& terms, const Path& path, const Names& features) {
  const auto found = std::find_if(terms.begin(), terms.end(), [&](const TunedTerm& term) {
    return term.features == features && term.path == path;
  });
  return found == terms.end() ? nullptr : &*found;
}

double middle_of(const Symbol& feature) { return to_double(feature.range.low + feature.range.high) / 2; }

/// The spread of the product of the features' deviations from their middles.
double width_of(const Names& features, const Grammar& grammar) {
  double width = features.size() == 2 ? 1 / std::sqrt(12.0) : 1;
  for (const std::string& name : features) {
    const Symbol& feature = *grammar.find(name);
    const double own = to_double(feature.range.high - feature.range.low);
    width *= own > 0 ? own : std::max(1.0, std::abs(middle_of(feature)));
  }
  return width;
}

/// The features that can make a difference alone, or with `as_factors` as the second factor of a product.
Names telling_features(Scope scope, const Grammar& grammar, bool as_factors = false) {
  Names names;
  for (const Symbol& symbol : grammar.symbols) {
    if (!symbol.is_feature() || !includes(scope, symbol.scope) || symbol.range.low == symbol.range.high)
      continue;
    const bool is_shared = includes(Scope::progress, symbol.scope);
    if (as_factors ? symbol.scope != Scope::progress : !is_shared) names.push_back(symbol.name);
  }
  return names;
}

double step_of(const TunedTerm& term) {
  return term.features.size() == 1 ? std::max(term.unit, 0.1 * std::abs(term.coefficient)) : term.unit;
}

void add_constants(const Tree& tree, std::set<const Tree*>& constants) {
  if (tree.is_constant()) constants.insert(&tree);
  for (const Tree& child : tree.children) add_constants(child, constants);
}

}  // namespace

void TermTuner::follow_centre() {
  const std::vector<TunedTerm> old = std::exchange(state_.terms, {});
  Path path;
  int room = most_formulas;
  visit({&state_.centre, root_place(freedom_.grammar()), {}, false}, path, old, room);
}

void TermTuner::visit(const Site& site, Path& path, const std::vector<TunedTerm>& old, int& room) {
  const Grammar& grammar = freedom_.grammar();
  if (!is_expression(site.place.type)) {
    for (std::size_t index = 0; index < site.node->children.size(); ++index) {
      path.emplace_back(site.node->name, index);
      visit(child_site(site, index, grammar), path, old, room);
      path.pop_back();
    }
  } else if (room > 0 && nudge_at(site, grammar) > 0) {
    Tree reshaped = state_.centre;
    *site_at(reshaped, path, grammar)->node = {"abs", {}, {*site.node}};
    if (!freedom_.keeps_the_rest(state_.centre, reshaped)) return;
    take_up(site, path, old);
    --room;
  }
}

void TermTuner::take_up(const Site& site, const Path& path, const std::vector<TunedTerm>& old) {
  const Grammar& grammar = freedom_.grammar();
  const Scope scope = site.place.type.scope;
  LinearForm form(*site.node, grammar);
  if (!grammar.rules_of(scope).compares) form.add({});
  for (const std::string& name : telling_features(scope, grammar)) form.add({{name}});
  for (const TunedTerm& term : old) {
    if (term.path == path) form.add({term.features});
  }
  const double nudge = nudge_at(site, grammar);
  for (const auto& [features, given] : form.monomials()) {
    TunedTerm term{path, features, state_.proposals++, 0, given, given};
    if (const TunedTerm* known = term_in(old, path, features)) {
      const bool is_tuned =
          given != 0 && std::abs(given - known->coefficient) < tuned_nearness * step_of(*known);
      if (given == known->given || is_tuned || known->coefficient == given) term = *known;
    }
    term.given = given;
    term.unit = nudge / width_of(features, grammar);
    state_.terms.push_back(std::move(term));
  }
}

/// Half the time, one factor is a feature that has proved its worth.
void TermTuner::add_product(const Path& path) {
  const Grammar& grammar = freedom_.grammar();
  const Site site = site_at(state_.centre, path, grammar).value();
  Names firsts;
  for (const TunedTerm& term : state_.terms) {
    if (term.path == path && term.features.size() == 1 && term.coefficient != 0)
      firsts.push_back(term.features[0]);
  }
  if (firsts.empty() || random_.percent(50)) firsts = telling_features(site.place.type.scope, grammar);
  if (firsts.empty()) return;
  Names features{random_.pick(firsts), random_.pick(telling_features(site.place.type.scope, grammar, true))};
  std::sort(features.begin(), features.end());
  if (term_in(state_.terms, path, features) != nullptr) return;
  state_.terms.push_back(
      {path, features, state_.proposals++, nudge_at(site, grammar) / width_of(features, grammar)});
}

std::set<const Tree*> TermTuner::constants_in(Tree& tree) const {
  std::set<const Tree*> constants;
  for (const Path& path : paths_of(state_.terms)) {
    const std::optional<Site> site = site_at(tree, path, freedom_.grammar());
    for (const Term& term : site ? terms_of(*site->node) : std::vector<Term>{}) {
      if (monomial_of(*term.tree)) add_constants(*term.tree, constants);
    }
  }
  return constants;
}

void TermTuner::take_sides(Probe& probe) {
  const auto is_on_trial = [](const TunedTerm& term) {
    return term.features.size() == 2 && term.coefficient == 0 && term.given == 0;
  };
  std::erase_if(state_.terms, [&](const TunedTerm& term) {
    return is_on_trial(term) && term.probes > probes_for_a_product;
  });
  for (const Path& path : paths_of(state_.terms)) {
    const auto is_here = [&](const TunedTerm& term) { return is_on_trial(term) && term.path == path; };
    if (std::count_if(state_.terms.begin(), state_.terms.end(), is_here) < products_on_trial)
      add_product(path);
  }
  for (const TunedTerm& term : state_.terms) probe.sides[term.number] = random_.percent(50) ? 1 : -1;
}

/// Adds a multiple of the term's deviation from its middle, so the terms within it make up for the rest.
/// Otherwise a product would mostly repeat its factors.
void TermTuner::push(std::vector<TunedTerm>& terms, std::size_t index, double change) const {
  TunedTerm& term = terms[index];
  term.coefficient += change;
  const auto make_up = [&](const Names& features, double amount) {
    if (TunedTerm* within = term_in(terms, term.path, features)) within->coefficient += amount;
  };
  const auto middle = [&](std::size_t factor) {
    return middle_of(*freedom_.grammar().find(term.features[factor]));
  };
  if (term.features.size() == 1) make_up({}, -change * middle(0));
  if (term.features.size() != 2) return;
  make_up({term.features[0]}, -change * middle(1));
  make_up({term.features[1]}, -change * middle(0));
  make_up({}, change * middle(0) * middle(1));
}

void TermTuner::apply(Tree& tree, const Probe& probe, int half, double boldness) const {
  const Grammar& grammar = freedom_.grammar();
  std::vector<TunedTerm> terms = state_.terms;
  for (std::size_t index = 0; index < terms.size() && half != 0; ++index) {
    // A judge or a key only chooses; a formula that sets prices is upset by less.
    const Scope scope = site_at(state_.centre, terms[index].path, grammar).value().place.type.scope;
    const double steps = half * (grammar.rules_of(scope).compares ? boldness : 1);
    push(terms, index, steps * probe.sides.at(terms[index].number) * step_of(state_.terms[index]));
  }
  for (const Path& path : paths_of(terms)) {
    const std::optional<Site> site = site_at(tree, path, grammar);
    if (!site) continue;
    Tree formula = *site->node;
    LinearForm form(formula, grammar);
    bool is_changed = false;
    for (const TunedTerm& term : terms) {
      if (term.path != path || term.coefficient == term.given) continue;
      form.add({term.features, term.coefficient - term.given});
      is_changed = true;
    }
    if (!is_changed) continue;
    replace(*site, form.formula());
    if (find_fault(tree, grammar)) *site->node = std::move(formula);
  }
}

void TermTuner::learn(const Probe& probe, double deviation, double highest_rate) {
  std::vector<TunedTerm>& terms = state_.terms;
  for (std::size_t index = 0; index < terms.size(); ++index) {
    TunedTerm& term = terms[index];
    const auto side = probe.sides.find(term.number);
    if (side == probe.sides.end()) continue;
    const double lead = side->second * deviation;
    const double probes = ++term.probes;
    if (term.coefficient != 0) {
      const double rate =
          std::max(last_term_rate, first_term_rate / std::sqrt(1 + probes / probes_at_first_rate));
      push(terms, index, std::min(rate, highest_rate) * lead * step_of(term));
      if (term.features.empty() || std::abs(term.coefficient) >= leaving_size * term.unit) continue;
      push(terms, index, -term.coefficient);
    } else {
      term.support = term.support * (1 - 1 / evidence_memory) + lead;
      const double variance = evidence_memory / 2 * (1 - std::exp(-2 * probes / evidence_memory));
      if (probes < least_evidence_probes || std::abs(term.support) < entering_evidence * std::sqrt(variance))
        continue;
      push(terms, index, std::copysign(term.unit, term.support));
    }
    term.support = 0;
    term.probes = 0;
  }
}

}  // namespace drover::detail
