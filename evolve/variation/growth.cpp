#include "evolve/variation/growth.hpp"

#include "evolve/variation/numbers.hpp"

namespace drover::detail {
namespace {

constexpr int pipeline_depth = 4;
constexpr int wild_number_percent = 40;
constexpr int default_part_percent = 30;
constexpr int branch_percent = 3;
constexpr int expression_percent = 8;
constexpr int key_expression_percent = 85;
constexpr int key_operand_percent = 70;
constexpr int key_branch_percent = 15;
constexpr int most_extra_items = 3;

}  // namespace

template <class Predicate>
const Symbol* Grower::pick(Predicate suits) {
  std::vector<const Symbol*> fitting;
  for (const Symbol& symbol : grammar_.symbols) {
    if (suits(symbol)) fitting.push_back(&symbol);
  }
  return fitting.empty() ? nullptr : random_.pick(fitting);
}

const Symbol* Grower::symbol(const Type& type) {
  return pick(
      [&](const Symbol& symbol) { return symbol.kind == type.kind && includes(type.scope, symbol.scope); });
}

const Symbol* Grower::feature(Scope scope) {
  // Features of the widest scope are the reason why a place has that scope.
  const bool is_own = random_.percent(75);
  return pick([&](const Symbol& symbol) {
    return symbol.is_feature() && (is_own ? symbol.scope == scope : includes(scope, symbol.scope)) &&
           symbol.range.low < symbol.range.high;
  });
}

Tree Grower::pipeline() {
  drawn_number_percent_ = random_.percent(50) ? 0 : wild_number_percent;
  return part(root_place(grammar_), std::nullopt, pipeline_depth);
}

Tree Grower::part(const Place& place, const std::optional<Domain>& range, int depth) {
  const Type& type = place.type;
  if (type.is_list) return list(place, depth);
  if (type.kind == condition_kind) return condition(type.scope);
  if (type.kind == number_kind) return number(place, range, depth);
  if (depth > 0 && !grammar_.rules_of(type.scope).is_literal && random_.percent(branch_percent)) {
    Tree test = condition(type.scope);
    Tree yes = part(place, range, depth - 1);
    return branch(std::move(test), std::move(yes), part(place, range, depth - 1));
  }
  return call(*symbol(type), place, depth);
}

Tree Grower::condition(Scope scope) {
  const Symbol* compared = feature(scope);
  Tree left = compared != nullptr ? Tree{compared->name, {}, {}} : constant(0);
  // In a key, whose features are often alike in kind, anything may be compared.
  if (compared != nullptr && grammar_.rules_of(scope).ranks && random_.percent(50)) {
    const Place operand{{std::string(number_kind), scope}};
    left = number(operand, std::nullopt, 1);
    return {random_.percent(50) ? "<" : ">", {}, {std::move(left), number(operand, std::nullopt, 1)}};
  }
  Tree right = constant(compared != nullptr ? Numbers{grammar_, compared->range}.drawn(random_) : 0);
  return {random_.percent(50) ? "<" : ">", {}, {std::move(left), std::move(right)}};
}

Tree Grower::call(const Symbol& symbol, const Place& place, int depth) {
  Tree tree{symbol.name, {}, {}};
  for (const Parameter& parameter : symbol.parameters) {
    const Place below = child_place(tree, place, tree.children.size(), grammar_);
    if (!symbol.is_primitive()) {
      tree.children.push_back(part(below, std::nullopt, depth - 1));
      continue;
    }
    const bool is_number = is_expression(parameter.type) && !grammar_.rules_of(parameter.type.scope).ranks;
    const bool is_drawn =
        depth > 0 && random_.percent(is_number ? drawn_number_percent_ : 100 - default_part_percent);
    tree.children.push_back(is_drawn ? part(below, parameter.range, depth - 1) : parameter.fallback);
  }
  return tree;
}

Tree Grower::list(const Place& place, int depth) {
  const Parameter& parameter = *place.parameter;
  const int usual = std::max(parameter.fewest_items, static_cast<int>(parameter.fallback.children.size()));
  const int most = std::min(parameter.most_items, usual + most_extra_items);
  Tree tree{std::string(Tree::list_name), {}, {}};
  if (symbol({place.type.kind}) == nullptr) return tree;
  for (int count = random_.between(parameter.fewest_items, most); count > 0; --count) {
    tree.children.push_back(part(child_place(tree, place, 0, grammar_), parameter.range, depth));
  }
  return tree;
}

Tree Grower::number(const Place& place, const std::optional<Domain>& range, int depth) {
  const Scope scope = place.type.scope;
  const auto [ranks, ramp, nudge, compares, is_literal] = grammar_.rules_of(scope);
  // A judge that is drawn at random is of no use.
  if (nudge > 0 && !ranks && place.parameter != nullptr) return place.parameter->fallback;
  const int chance = ranks   ? (place.parameter != nullptr ? key_expression_percent : key_operand_percent)
                     : range ? expression_percent
                             : 50;
  const Symbol* read = feature(scope);
  if (read == nullptr || !random_.percent(chance)) {
    // A constant in a key is a factor, or of the size of a feature.
    const bool is_like_feature = ranks && read != nullptr && random_.percent(50);
    return constant(Numbers{grammar_, is_like_feature ? read->range
                                      : ranks         ? std::nullopt
                                                      : range}
                        .drawn(random_));
  }
  if (range && !ranks) {
    // Most formulas would leave the range; two values from it, and a choice between them, cannot.
    Tree first = constant(Numbers{grammar_, range}.drawn(random_));
    Tree second = constant(Numbers{grammar_, range}.drawn(random_));
    if (!ramp.empty() && random_.percent(50)) return {ramp, {}, {first, second}};
    return branch(condition(scope), std::move(first), std::move(second));
  }
  if (depth <= 0 || random_.percent(30)) return {read->name, {}, {}};
  if (random_.percent(key_branch_percent)) {
    Tree test = condition(scope);
    Tree yes = number({place.type}, std::nullopt, depth - 1);
    return branch(std::move(test), std::move(yes), number({place.type}, std::nullopt, depth - 1));
  }
  const Symbol* operation = pick([&](const Symbol& symbol) {
    return symbol.kind == number_kind && !symbol.parameters.empty() && includes(scope, symbol.scope);
  });
  return call(*operation, place, std::min(depth, 2));
}

}  // namespace drover::detail
