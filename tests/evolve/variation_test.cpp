#include <map>
#include <set>

#include "evolve/cases/contest.hpp"
#include "evolve/variation/breeder.hpp"
#include "evolve/variation/crossover.hpp"
#include "evolve/variation/debut.hpp"
#include "evolve/variation/mutation.hpp"
#include "evolve/variation/numbers.hpp"
#include "evolve/variation/sites.hpp"
#include "strategies/language/parse.hpp"
#include "strategies/language/print.hpp"
#include "tests/catch.hpp"
#include "tests/evolve/toy.hpp"

namespace drover {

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
       {"crossover", "blend", "subtree", "point", "reset", "constant", "wrap", "shrink", "growth"}) {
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
  const std::vector<Tree> debuts = detail::debuts_in(
      tree_of("pipeline(schedule = spiral(runs = 8), router = negotiate(share = 0.3))"), grammar);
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
  const std::vector<Tree> debuts =
      detail::debuts_in(parse("pipeline(schedule = search(fit(symmetries([spiral()]))))", grammar), grammar);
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

TEST_CASE("An argument that is switched off makes its debut too") {
  const Grammar& grammar = *contest_problem().grammar;
  const std::vector<Tree> debuts =
      detail::debuts_in(parse("pipeline(schedule = search())", grammar), grammar);
  const Tree switched_on = parse("pipeline(schedule = search(wall_bonus = 0.15))", grammar);
  CHECK(std::count(debuts.begin(), debuts.end(), switched_on) == 1);
}

TEST_CASE("An argument that has only drifted from 0 still makes its debut") {
  const Grammar& grammar = *contest_problem().grammar;
  const auto with = [&](const std::string& wall_bonus, const std::string& smoothing) {
    return parse("pipeline(schedule = search(of = spiral(), end_weight = 0.5, wall_bonus = " + wall_bonus +
                     ", smoothing = " + smoothing + "))",
                 grammar);
  };
  CHECK(detail::with_each_switched_on(with("0.004", "0.01"), grammar) ==
        std::vector{with("0.15", "0.01"), with("0.004", "0.333")});
}

TEST_CASE("Each number is tried far lower and far higher, and a formula as two constants") {
  const std::vector<Tree> trees = detail::with_each_stretched(
      toy::recipe("recipe(copper(1), [stir(3 * spent)])"), *toy::problem().grammar);
  std::set<Fixed> sizes;
  std::set<Fixed> speeds;
  for (const Tree& tree : trees) {
    sizes.insert(tree.children[0].children[0].value);
    const Tree& speed = tree.children[1].children[0].children[0];
    if (speed.is_constant()) speeds.insert(speed.value);
  }
  REQUIRE(sizes.size() == 2);  // None is lower than 1.
  REQUIRE(speeds.size() == 2);
  CHECK(*speeds.rbegin() > *speeds.begin() * 10);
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

TEST_CASE("The cuts of a tree are its well-typed simplifications") {
  const std::vector<Tree> cuts = detail::cuts_of(
      toy::recipe("recipe(lined(copper(if(robots > 5, 2.4, 99))), [rest()])"), *toy::problem().grammar);
  CHECK(cuts == std::vector{toy::recipe("recipe(copper(if(robots > 5, 2.4, 99)), [rest()])"),
                            toy::recipe("recipe(lined(copper(2)), [rest()])"),
                            toy::recipe("recipe(lined(copper(8)), [rest()])"),
                            toy::recipe("recipe(lined(copper(if(robots > 5, 2.4, 99))), [])")});
}

TEST_CASE("A graft branches only where the two differ") {
  CHECK(detail::graft(toy::recipe("recipe(clay(), [stir(1)])"), toy::recipe("recipe(tin(), [stir(3)])"),
                      toy::problem().niches[0].condition) ==
        toy::recipe("recipe(if(robots > 55, tin(), clay()), [stir(if(robots > 55, 3, 1))])"));
}

TEST_CASE("A merge keeps the changes of both sides, and mine where they clash") {
  CHECK(detail::merge(toy::recipe("recipe(tin(), [stir(1)], order = 1)"),
                      toy::recipe("recipe(clay(), [stir(1)], order = 2)"),
                      toy::recipe("recipe(tin(), [stir(3)], order = 3)")) ==
        toy::recipe("recipe(clay(), [stir(3)], order = 2)"));
}

TEST_CASE("A merge drops the list items that either side dropped") {
  CHECK(detail::merge(toy::recipe("recipe(steps = [rest(), stir(), burn()])"),
                      toy::recipe("recipe(steps = [stir(), burn()])"),
                      toy::recipe("recipe(steps = [rest(), stir()])")) ==
        toy::recipe("recipe(steps = [stir()])"));
}

TEST_CASE("Constants move on their scale and stay in range") {
  const Range logarithmic{0.01, 100, Scale::logarithmic};
  const Range whole{0, 2, Scale::integer};
  CHECK(detail::to_double(detail::shifted(1, logarithmic, 2)) ==
        Approx(1 / detail::to_double(detail::shifted(1, logarithmic, -2))).epsilon(0.001));
  CHECK(detail::shifted(1, logarithmic, -50) == Fixed(0.01));
  CHECK(detail::shifted(0.5, Range{0, 1}, -1) == Fixed(0.4));
  CHECK(detail::shifted(0, std::nullopt, 1) > 0);
  CHECK(detail::steps_between(1, detail::shifted(1, logarithmic, 2.5), logarithmic) ==
        Approx(2.5).epsilon(0.001));
  CHECK(detail::shifted(100, Range{0, 1000}, -1) == Fixed(75));
  CHECK(detail::tidied(-12.3456, std::nullopt) == Fixed(-12.3));
  CHECK(detail::tidied(1.3, whole, 0.6) == Fixed(1));
  CHECK(detail::tidied(1.3, whole, 0.8) == Fixed(2));
}

}  // namespace drover
