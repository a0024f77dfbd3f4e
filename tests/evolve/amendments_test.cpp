#include "evolve/search/amendments.hpp"

#include <string>

#include "evolve/store/run_view.hpp"
#include "evolve/variation/sites.hpp"
#include "strategies/language/parse.hpp"
#include "tests/catch.hpp"
#include "tests/evolve/toy.hpp"

namespace drover {

TEST_CASE("Amendments carry each difference over to another pipeline") {
  const Grammar& grammar = *toy::problem().grammar;
  const auto amendments = detail::amendments_between(toy::recipe("recipe(tin(), [stir(1)])"),
                                                     toy::recipe("recipe(clay(), [stir(4)])"));
  REQUIRE(amendments.size() == 2);
  CHECK_FALSE(detail::overlap(amendments[0], amendments[1]));
  const auto amended = [&](const char* text) {
    Tree tree = toy::recipe(text);
    for (const detail::Amendment& amendment : amendments) detail::amend(tree, amendment, grammar);
    return tree;
  };
  CHECK(amended("recipe(tin(), [stir(1.3), rest()])") == toy::recipe("recipe(clay(), [stir(4), rest()])"));
  for (const char* other :
       {"recipe(copper(), [stir(3.5)])", "recipe(lined(), [rest()])", "recipe(clay(), [])"})
    CHECK(amended(other) == toy::recipe(other));
}

TEST_CASE("An amendment that wraps a part or adds to a list keeps the constants that were tuned since") {
  const auto amended = [](const char* from, const char* to, const char* since) {
    Tree tree = toy::recipe(since);
    for (const detail::Amendment& amendment : detail::amendments_between(toy::recipe(from), toy::recipe(to)))
      detail::amend(tree, amendment, *toy::problem().grammar);
    return tree;
  };
  CHECK(amended("recipe(copper(2))", "recipe(lined(copper(2)))", "recipe(copper(4))") ==
        toy::recipe("recipe(lined(copper(4)))"));
  CHECK(amended("recipe(lined(copper(2)))", "recipe(copper(2))", "recipe(lined(copper(4)))") ==
        toy::recipe("recipe(copper(4))"));
  CHECK(amended("recipe(steps = [stir(1)])", "recipe(steps = [rest(), stir(1)])",
                "recipe(steps = [stir(3)])") == toy::recipe("recipe(steps = [rest(), stir(3)])"));
}

TEST_CASE("Probes carry a change of shape whose gain a race cannot see, in the name of its operator") {
  Problem problem = toy::problem();
  // Clay gains on all seeds but the races', which come before the probes'. Other new parts lose.
  problem.measure = [](const Job& job) {
    const auto has = [&](const char* text) { return job.pipeline.find(text) != std::string::npos; };
    const bool is_plain = has("recipe(pot = tin(), steps = []") || has("recipe(pot = clay(), steps = []");
    const bool is_clay = has("pot = clay()");
    Random luck(job.request.seed * 1'000'003 + std::hash<std::string>{}(job.pipeline));
    const int in_probes = luck.below(70) - (is_clay ? 12 : 0);
    const int in_races = is_clay ? Random(job.request.seed).between(-5, 5) : 0;
    const bool is_probe = job.request.seed % 1'000'000 >= 25'000 || job.request.seed >= 2'000'000;
    return Result{.score = (is_plain && !has("if(") ? 1000 : 1200) + (is_probe ? in_probes : in_races),
                  .bound = 800};
  };
  const toy::Folder folder;
  toy::run(toy::options(folder, 10, 16), problem, 8);
  const RunView run(folder.path());
  const auto has_clay = [](const Candidate& one) {
    return one.pipeline.find("pot = clay()") != std::string::npos;
  };
  Candidate first_of_clay = run.champion().value();
  REQUIRE(has_clay(first_of_clay));
  while (has_clay(run.candidate(first_of_clay.parent).value()))
    first_of_clay = run.candidate(first_of_clay.parent).value();
  CHECK(first_of_clay.origin == "debut");
  // Amendments are added to the tuned centre one by one.
  Candidate centre = first_of_clay;
  while (centre.origin != "tuning") centre = run.candidate(centre.parent).value();
  CHECK(centre.generation == first_of_clay.generation);
}

TEST_CASE("Probes weigh an argument that is switched off, even if its debut loses") {
  const toy::Folder folder;
  Problem problem = toy::problem();
  Grammar grammar = *problem.grammar;
  grammar.symbols.back().parameters.push_back({"salt", "", {"number"}, {0, 3}, 0, 0, detail::constant(0)});
  problem.grammar = &grammar;
  const auto is_salted = [](const std::string& text) { return text.find("salt = 1") != std::string::npos; };
  problem.measure = [&](const Job& job) {
    return Result{.score = is_salted(job.pipeline) ? 2000 : 1000, .bound = 800};
  };
  problem.default_starts = {parse("recipe()", grammar)};
  problem.submission = [](const Tree& /*tree*/) { return std::string(); };
  toy::run(toy::options(folder, 1), problem);
  const RunView run(folder.path());
  int probes = 0;
  for (CandidateId id = 1; const std::optional<Candidate> candidate = run.candidate(id); ++id)
    probes += candidate->origin == "probe" && is_salted(candidate->pipeline) ? 1 : 0;
  CHECK(probes >= 8);
  CHECK_FALSE(is_salted(run.champion().value().pipeline));
}

}  // namespace drover
