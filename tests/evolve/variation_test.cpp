#include <map>
#include <set>

#include "evolve/cases/contest.hpp"
#include "evolve/variation/breeder.hpp"
#include "evolve/variation/crossover.hpp"
#include "evolve/variation/mutation.hpp"
#include "evolve/variation/neighbours.hpp"
#include "evolve/variation/numbers.hpp"
#include "evolve/variation/sites.hpp"
#include "strategies/language/parse.hpp"
#include "strategies/language/print.hpp"
#include "tests/catch.hpp"
#include "tests/evolve/toy.hpp"

namespace drover {

namespace {

std::vector<Tree> neighbours_by(std::string_view origin, const Tree& tree, const Grammar& grammar) {
  std::vector<Tree> trees;
  for (const detail::Neighbour& neighbour : detail::neighbours_of(tree, grammar)) {
    if (neighbour.origin == origin) trees.push_back(neighbour.tree);
  }
  return trees;
}

}  // namespace

TEST_CASE("Offspring are well typed, within the size limit, and survive printing") {
  const Problem problem = GENERATE(toy::problem(), contest_problem());
  const Grammar& grammar = *problem.grammar;
  Random random(5);
  std::vector<Tree> pool = problem.default_starts;
  while (pool.size() < 20) pool.push_back(random_pipeline(grammar, random));
  std::set<std::string_view> origins;
  for (int round = 0; round < 1500; ++round) {
    Tree& parent = pool[random.below(20)];
    const Offspring offspring = breed(parent, random.pick(pool), grammar, random);
    const std::string text = print(offspring.tree, grammar);
    INFO(text);
    REQUIRE(offspring.tree != parent);
    REQUIRE(detail::size_of(offspring.tree) <= std::max(offspring_size_limit, detail::size_of(parent)));
    REQUIRE(parse(text, grammar) == offspring.tree);
    origins.insert(offspring.origin);
    parent = offspring.tree;
  }
  for (const char* origin :
       {"crossover", "blend", "subtree", "point", "reset", "constant", "wrap", "term", "shrink", "growth"}) {
    CHECK(origins.contains(origin));
  }
}

TEST_CASE("Random growth reaches every primitive") {
  const Grammar& grammar = *contest_problem().grammar;
  Random random(1);
  std::set<std::string> seen;
  for (int round = 0; round < 1000; ++round) {
    Tree tree = random_pipeline(grammar, random);
    for (const detail::Site& site : detail::sites_of(tree, grammar)) seen.insert(site.node->name);
  }
  for (const Symbol& symbol : grammar.symbols) {
    INFO(symbol.name);
    CHECK((!symbol.is_primitive() || seen.contains(symbol.name)));
  }
}

TEST_CASE("Each absent primitive makes its debut, with its own numbers and the parts of its forerunner") {
  const Grammar& grammar = *contest_problem().grammar;
  const auto tree_of = [&](const char* text) { return parse(text, grammar); };
  const std::vector<Tree> debuts = neighbours_by(
      "debut", tree_of("pipeline(schedule = spiral(runs = 8), router = negotiate(share = 0.3))"), grammar);
  for (const char* text :
       {"pipeline(schedule = spiral(runs = 8), router = reinforce())",
        "knockout(schedule = spiral(runs = 8), router = negotiate(share = 0.3))",
        "pipeline(schedule = fit(spiral(runs = 8)), router = negotiate(share = 0.3))",
        "pipeline(schedule = symmetries([spiral(runs = 8)]), router = negotiate(share = 0.3))"}) {
    INFO(text);
    CHECK(std::count(debuts.begin(), debuts.end(), tree_of(text)) == 1);
  }
  std::set<std::string> seen;
  for (const Tree& debut : debuts) seen.merge(detail::primitives_in(debut, grammar));
  for (const Symbol& symbol : grammar.symbols) CHECK(seen.contains(symbol.name) == symbol.is_primitive());
}

TEST_CASE("A primitive makes its debut in every place of its kind, in lists, and with a partner") {
  const Grammar& grammar = *contest_problem().grammar;
  const std::vector<Tree> debuts = neighbours_by(
      "debut", parse("pipeline(schedule = search(fit(symmetries([spiral()]))))", grammar), grammar);
  for (const std::string arguments :
       {"schedule = staircase()", "schedule = search(staircase())", "schedule = search(fit(staircase()))",
        "schedule = search(fit(symmetries([staircase(), spiral()])))",
        "schedule = search(weave(fit(symmetries([spiral()]))))",
        "schedule = search(fit(symmetries([spiral()]))), improve = [reshape(), reroute()]",
        "groups = flocks(), schedule = weave()"}) {
    INFO(arguments);
    CHECK(std::count(debuts.begin(), debuts.end(), parse("pipeline(" + arguments + ")", grammar)) == 1);
  }
}

TEST_CASE("The grammar says which scopes take keys, and which features are worth reading") {
  const auto formulas_for_order = [](const Grammar& grammar) {
    Random random(1);
    int formulas = 0;
    for (int round = 0; round < 100; ++round) {
      const Tree order = random_pipeline(grammar, random).children.back();
      formulas += order.is_constant() || order.name == "distance" || order.is_branch() ? 0 : 1;
    }
    return formulas;
  };
  Grammar grammar = *toy::problem().grammar;
  CHECK(formulas_for_order(grammar) > 30);
  grammar.scopes.clear();
  CHECK(formulas_for_order(grammar) < 10);

  const Freedom freedom(grammar, {}, {}, {{"robots", {50, 50}}});
  Random random(1);
  std::string texts;
  for (int round = 0; round < 2000; ++round)
    texts += print(breed(toy::recipe("recipe()"), toy::recipe("recipe()"), freedom, random).tree, grammar);
  CHECK(texts.find("segments") != std::string::npos);
  CHECK(texts.find("robots") == std::string::npos);
}

TEST_CASE("A formula is tried as a low and a high constant") {
  const std::vector<Tree> trees =
      neighbours_by("stretch", toy::recipe("recipe(copper(1), [stir(3 * spent)])"), *toy::problem().grammar);
  std::set<double> speeds;
  for (const Tree& tree : trees) {
    const Tree& speed = tree.children[1].children[0].children[0];
    if (speed.is_constant()) speeds.insert(speed.value);
  }
  REQUIRE(speeds.size() == 2);
  CHECK(*speeds.rbegin() > *speeds.begin() * 10);
}

TEST_CASE("A tree is tried without each of its parts") {
  const std::vector<Tree> trees =
      neighbours_by("shrink", toy::recipe("recipe(lined(clay()), [rest(), if(robots > 5, burn(), stir())])"),
                    *toy::problem().grammar);
  for (const char* text :
       {"recipe(clay(), [rest(), if(robots > 5, burn(), stir())])", "recipe(lined(clay()), [rest()])",
        "recipe(lined(clay()), [if(robots > 5, burn(), stir())])", "recipe(lined(clay()), [rest(), burn()])",
        "recipe(lined(clay()), [rest(), stir()])"}) {
    INFO(text);
    CHECK(std::count(trees.begin(), trees.end(), toy::recipe(text)) == 1);
  }
}

TEST_CASE("List mutation inserts, removes and swaps") {
  const Tree parent = toy::recipe("recipe(steps = [rest(), burn()])");
  Random random(1);
  std::map<std::size_t, int> lengths;
  bool swapped = false;
  for (int round = 0; round < 100; ++round) {
    Tree tree = parent;
    detail::mutate_list(tree, *toy::problem().grammar, random);
    ++lengths[tree.children[1].children.size()];
    swapped = swapped || tree == toy::recipe("recipe(steps = [burn(), rest()])");
  }
  CHECK(lengths.size() == 3);
  CHECK(swapped);
}

TEST_CASE("Shrinking replaces a node by a well-typed part of itself") {
  const Grammar& grammar = *toy::problem().grammar;
  const Tree parent = toy::recipe("recipe(lined(copper(if(robots > 5, 2.4, 99))))");
  Random random(1);
  std::set<std::string> pots;
  for (int round = 0; round < 200; ++round) {
    Tree tree = parent;
    detail::mutate_shrink(tree, grammar, random);
    if (tree != parent) pots.insert(print(tree.children[0], grammar));
  }
  CHECK(pots == std::set<std::string>{"copper(size = if(robots > 5, 2.4, 99))",
                                      "lined(inner = copper(size = 2))", "lined(inner = copper(size = 8))"});
}

TEST_CASE("Constants move on their scale and stay in range") {
  const Grammar& grammar = *toy::problem().grammar;
  const auto numbers = [&](std::optional<Domain> range) { return detail::Numbers{grammar, range}; };
  const detail::Numbers logarithmic = numbers({{0.01, 100, Scale::logarithmic}});
  const detail::Numbers whole = numbers({{0, 2, Scale::integer}});
  CHECK(logarithmic.shifted(1, 2) == Approx(1 / logarithmic.shifted(1, -2)).epsilon(0.001));
  CHECK(logarithmic.shifted(1, -50) == Approx(0.01));
  CHECK(numbers({{0, 1}}).shifted(0.5, -1) == Approx(0.4));
  CHECK(numbers({{0, 1000}}).shifted(200, -1) == Approx(200 / std::exp(0.25)));
  CHECK(numbers({}).shifted(0, 1) > 0);
  CHECK(numbers({}).tidied(-12.3456) == -12.3);
  CHECK(numbers({}).tidied(0.000123) == 0.0001);
  CHECK(numbers({{1000, 1001}}).tidied(1000.4567) == 1000.46);
  CHECK(whole.tidied(1.3, 0.6) == 1);
  CHECK(whole.tidied(1.3, 0.8) == 2);
}

TEST_CASE("Steps add up, on every scale and through 0") {
  const auto range = GENERATE(values<std::optional<Domain>>(
      {{}, {{-3, 50}}, {{0.01, 100, Scale::logarithmic}}, {{0, 9, Scale::integer}}, {{2, 2}}}));
  const detail::Numbers numbers(*toy::problem().grammar, range);
  Random random(1);
  for (int round = 0; round < 200; ++round) {
    const double value = numbers.drawn(random);
    CHECK(numbers.value_at(numbers.place_of(value)) == Approx(value).margin(1e-6));
    const double steps = 80 * detail::uniform(random) - 40;
    CHECK(numbers.shifted(numbers.shifted(value, steps / 2), steps / 2) ==
          Approx(numbers.shifted(value, steps)).margin(1e-6));
    CHECK((numbers.shifted(value, steps) - value) * steps >= -1e-6);
  }
}

TEST_CASE("A neighbour keeps its key when another part of the tree changes") {
  const auto keys_of = [](const char* text) {
    std::set<std::string> keys;
    for (const detail::Neighbour& one : detail::neighbours_of(toy::recipe(text), *toy::problem().grammar)) {
      if (one.origin == "stretch") CHECK(keys.insert(one.key).second);
    }
    return keys;
  };
  CHECK(keys_of("recipe(copper(4), [stir(spent), stir(2 * spent)])") ==
        keys_of("recipe(lined(copper(4)), [rest(), stir(spent), stir(2 * spent)])"));
}

}  // namespace drover
