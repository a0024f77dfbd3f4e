
#include <cmath>
#include <csignal>
#include <map>
#include <set>

#include "evolve/search/bandit.hpp"
#include "evolve/search/cases.hpp"
#include "evolve/store/run_view.hpp"
#include "evolve/store/store_file.hpp"
#include "evolve/variation/numbers.hpp"
#include "evolve/workers/process_pool.hpp"
#include "support/hash.hpp"
#include "tests/catch.hpp"
#include "tests/evolve/toy.hpp"

namespace drover {
namespace {

const std::string good_spices = "spices = [0.7, 0.7, 0.7, 0.7, 0.7, 0.7, 0.7, 0.7]";

bool has_ancestor_by(const RunView& run, const std::string& origin) {
  const std::vector<Candidate> family = toy::ancestry(run, run.champion()->id);
  return std::any_of(family.begin(), family.end(),
                     [&](const Candidate& one) { return one.origin == origin; });
}

/// Each pipeline has its own luck on each case, and `loss` besides.
Problem noisy_toy(const std::function<double(const Tree&)>& loss) {
  Problem problem = toy::problem();
  problem.measure = [loss](const Job& job) {
    Random luck(Random(job.request.seed).next() + detail::hash_of(job.pipeline));
    return Result{.score = std::llround(10'000 * (1 + loss(toy::recipe(job.pipeline)))) + luck.below(1000),
                  .bound = 8000};
  };
  return problem;
}

std::int64_t count_in(const toy::Folder& folder, const char* query) {
  return detail::StoreFile(folder.path() / "run.sqlite").execAndGet(query);
}

bool serves(const Request& request, Purpose purpose) {
  return request.seed / seeds_per_purpose == static_cast<std::uint64_t>(purpose);
}

}  // namespace

TEST_CASE("From scratch, evolution comes close to the best recipe", "[long]") {
  const toy::Folder folder;
  RunOptions options = toy::options(folder, 15, 24);
  options.from_scratch = true;
  const std::vector<Request> measured = toy::run(options, toy::problem(), 8);
  const RunView run(folder.path());
  const Candidate champion = run.champion().value();
  INFO(champion.pipeline);
  CHECK(toy::loss_of(champion.pipeline) < 0.115);  // Without a branch, 0.1 is the least.
  CHECK(toy::ancestry(run, champion.id).back().origin == "growth");
  CHECK(run.history().size() == 15);
  CHECK(std::set(measured.begin(), measured.end()).size() == measured.size());
  CHECK(run.evaluation_count() == std::ssize(measured));

  const TestFigure figure = run.test_figure().value();
  CHECK(figure.scores.gain().low > 0);
  CHECK(figure.scores.own().interval().low < figure.scores.own().interval().high);
}

TEST_CASE("The result depends on the seed, and not on the workers or their order") {
  const toy::Folder one;
  const toy::Folder many;
  const toy::Folder reseeded;
  toy::run(toy::options(one, 3));
  toy::run(toy::options(many, 3), toy::problem(), 37);
  RunOptions options = toy::options(reseeded, 3);
  options.rng_seed = 2;
  toy::run(options, toy::problem(), 8);
  CHECK((toy::contents_of(one.path()) == toy::contents_of(many.path())));
  CHECK((toy::contents_of(one.path()) != toy::contents_of(reseeded.path())));
}

TEST_CASE("Tuning finds gains in many constants, each of them lost in the noise", "[long]") {
  const toy::Folder folder;
  RunOptions options = toy::options(folder, 12, 16);
  options.starts = {
      toy::recipe("recipe(if(robots > 55, copper(6), clay()), [stir(2)], "
                  "[0.5, 0.9, 0.5, 0.9, 0.5, 0.9, 0.5, 0.9])")};
  toy::run(options, toy::problem(), 8);
  const RunView run(folder.path());
  CHECK(has_ancestor_by(run, "tuning"));
  CHECK(toy::loss_of(run.champion()->pipeline) < toy::loss_of(run.candidate(1)->pipeline) / 3);
}

TEST_CASE("A number that matters much gets narrow probes, and the others wide ones") {
  const toy::Folder folder;
  RunOptions options = toy::options(folder, 8, 8);
  options.starts = {toy::recipe("recipe()")};
  options.vary = {"recipe.spices"};
  const auto loss = [](const Tree& tree) {
    const Tree& spices = tree.children[2];
    return spices.is_list() && spices.children[0].is_constant() ? std::abs(spices.children[0].value - 0.4)
                                                                : 1;
  };
  toy::run(options, noisy_toy(loss), 4);
  const std::string saved =
      detail::StoreFile(folder.path() / "run.sqlite").execAndGet("SELECT state FROM search");
  const auto numbers = detail::state_from(saved).value().tuner.numbers;
  REQUIRE(numbers.size() == 8);
  Sample others;
  for (auto other = std::next(numbers.begin()); other != numbers.end(); ++other)
    others.add(other->second.reach);
  CHECK(3 * numbers.begin()->second.reach < others.mean());
}

TEST_CASE("Neighbours that change nothing do not keep the pairs waiting") {
  Problem problem = toy::problem();
  Grammar grammar = *problem.grammar;
  grammar.partners.emplace_back("pot", "step");
  problem.grammar = &grammar;
  problem.measure = [](const Job&) { return Result{.score = 1000, .bound = 700}; };
  const toy::Folder folder;
  const std::vector<Request> measured = toy::run(toy::options(folder, 1), problem);
  const RunView run(folder.path());
  std::map<CandidateId, int> cases;
  const auto first_pair = std::find_if(measured.begin(), measured.end(), [&](const Request& request) {
    const Candidate candidate = run.candidate(request.candidate).value();
    if (candidate.origin != "debut") return false;
    ++cases[candidate.id];
    const Tree tree = toy::recipe(candidate.pipeline);
    return tree.children[0].name != "tin" && !tree.children[1].children.empty();
  });
  REQUIRE(first_pair != measured.end());
  for (const auto& [id, count] : cases) CHECK(count <= 2);
}

TEST_CASE("A start that crashes is recorded and deposed, and the run goes on") {
  const toy::Folder folder;
  Problem problem = toy::problem();
  problem.measure = [cook = problem.measure](const Job& job) {
    Result result = cook(job);
    if (result.failed()) std::raise(SIGABRT);
    return result;
  };
  RunOptions options = toy::options(folder, 2, 4);
  options.starts = {toy::recipe("recipe(copper(6), [burn(), stir(2)])"), toy::recipe("recipe()")};
  ProcessPool pool(problem.measure, 2);
  RunObserver silent;
  evolve(problem, pool, options, silent);

  const RunView run(folder.path());
  const Evaluation failure = run.failures().back();
  CHECK(failure.request.candidate == 1);
  CHECK(failure.result.failure == "crashed: Aborted");
  for (const Generation& generation : run.history()) CHECK(generation.champion > 1);
  CHECK(run.test_figure()->scores.failures() == 0);
  CHECK(reproduce_command("my run's", {1, 1600, 7}) ==
        R"(drover replay --pipeline 'my run'\''s:1' --seed 7 --work 1600)");
}

TEST_CASE("A run in which everything fails ends without a champion") {
  const toy::Folder folder;
  Problem problem = toy::problem();
  problem.measure = [](const Job&) { return Result{.failure = "no"}; };
  toy::run(toy::options(folder, 3), problem);
  CHECK_FALSE(RunView(folder.path()).champion());
}

TEST_CASE("A gain that is within noise is called so, and one beyond it is not") {
  const int gain = GENERATE(0, 60);
  const toy::Folder folder;
  Problem problem = toy::problem();
  // Every offspring is sure to be crowned, but only `gain` shows on the test seeds.
  problem.measure = [gain](const Job& job) {
    Random luck(Random(job.request.seed).next() + job.request.candidate);
    const int lead = job.request.candidate == 1 ? 0 : serves(job.request, Purpose::test) ? gain : 200;
    return Result{.score = luck.between(1000, 1100) - lead, .bound = 700};
  };
  toy::run(toy::options(folder, 1), problem, 8);
  const TestFigure figure = RunView(folder.path()).test_figure().value();
  REQUIRE(figure.champion != figure.start);
  CHECK(figure.scores.gain().low < figure.scores.gain().high);
  CHECK((figure.scores.standing() == Standing::too_close) == (gain == 0));
}

TEST_CASE("Tallies count each operator and primitive, and no probes") {
  const toy::Folder folder;
  toy::run(toy::options(folder, 3), toy::problem(), 8);
  const RunView run(folder.path());
  int bred = 0;
  for (const Tally& tally : run.operator_tallies()) bred += tally.bred;
  CHECK(bred > 3 * 8);
  CHECK(bred < run.candidate_count());
  const Tally root = run.primitive_tallies().front();
  CHECK(root.champions > 0);
  CHECK(root.bred == bred);
  CHECK_FALSE(run.survivors().empty());
}

TEST_CASE("Where no change matters, under one proposal in 20 is accepted", "[long]") {
  std::int64_t proposals = 0;
  std::int64_t accepted = 0;
  for (int rng_seed = 1; rng_seed <= 120; ++rng_seed) {
    const toy::Folder folder;
    RunOptions options = toy::options(folder, 1, 32);
    options.rng_seed = rng_seed;
    toy::run(options, noisy_toy([](const Tree&) { return 0; }), 8);
    proposals += count_in(folder, "SELECT json_extract(state, '$.gate.tickets') FROM search");
    accepted += std::ssize(RunView(folder.path()).crowns());
  }
  CAPTURE(proposals, accepted);
  REQUIRE(proposals > 100);
  CHECK(20 * accepted < proposals);
}

TEST_CASE("A long run from the best pipeline does not drift downhill, and its store stays small", "[long]") {
  // Any change costs a little, far less than the noise of a case.
  const auto loss = [best = toy::recipe("recipe()")](const Tree& tree) {
    return 0.003 * static_cast<double>(changes_between(best, tree, *toy::problem().grammar).size());
  };
  const toy::Folder folder;
  toy::run(toy::options(folder, 30, 32), noisy_toy(loss), 8);
  const RunView run(folder.path());
  CHECK(loss(toy::recipe(run.champion()->pipeline)) < 0.01);
  CHECK(std::filesystem::file_size(folder.path() / "run.sqlite") <
        200 * static_cast<std::uintmax_t>(run.evaluation_count()));
}

TEST_CASE("An unused primitive that gains is found, and each crown is one change") {
  const toy::Folder folder;
  toy::run(toy::options(folder, 2, 32), toy::problem(), 8);
  const RunView run(folder.path());
  CHECK(toy::recipe(run.champion()->pipeline).children[0].name != "tin");
  CHECK(run.champion()->pipeline.find("stir") != std::string::npos);
  int from_catalogue = 0;
  for (const Crown& crown : run.crowns()) {
    CHECK(crown.cases >= PairedScores::fewest_cases);
    if (crown.source != "catalogue") continue;
    ++from_catalogue;
    CHECK(toy::loss_of(run.candidate(crown.candidate)->pipeline) <
          toy::loss_of(run.candidate(crown.previous)->pipeline));
  }
  CHECK(from_catalogue > 0);
}

TEST_CASE("The population finds what no single try or tuning can: a branch", "[long]") {
  const toy::Folder folder;
  RunOptions options = toy::options(folder, 16, 32);
  options.starts = {toy::recipe("recipe(copper(6), [stir(2)], " + good_spices + ")"),
                    toy::recipe("recipe(clay(), [stir(2)], " + good_spices + ")")};
  options.vary = {"pot"};
  Problem problem = toy::problem();
  // As in a real problem, the features that are the same in all cases are known.
  for (const Symbol& symbol : problem.grammar->symbols) {
    if (symbol.is_feature() && symbol.name != "robots") problem.feature_ranges[symbol.name] = {};
  }
  toy::run(options, problem, 8);
  CHECK(toy::loss_of(RunView(folder.path()).champion()->pipeline) < 0.05);
}

TEST_CASE("A source that finds nothing gets about a tenth, and the one that gains the rest") {
  detail::SearchState state;
  detail::Bandit bandit(state);
  std::array<int, detail::proposer_count> turns{};
  for (; state.spent < 10'000; ++state.spent) {
    const detail::Source source = bandit.order().front();
    bandit.charge(source, 1);
    ++turns.at(static_cast<int>(source));
    if (state.spent % 500 == 499) bandit.credit(detail::Source::tuner, 0.01);
  }
  CHECK(turns[0] > 7000);
  for (const int others : {turns[1], turns[2]}) CHECK((others > 950 && others < 1700));
}

TEST_CASE("The forecast's noise is that of a case, however much the candidates differ in truth") {
  struct Listener : RunObserver {
    void on_note(const std::string& sentence) override {
      if (const std::size_t noise = sentence.find("Noise:"); noise != std::string::npos)
        percents.push_back(std::stod(sentence.substr(sentence.find_first_of("0123456789", noise))));
    }
    std::vector<double> percents;
  } listener;
  const toy::Folder folder;
  RunOptions options = toy::options(folder, 2, 32);
  options.rng_seed = GENERATE(1, 2, 3);
  if (GENERATE(false, true)) options.vary = {"constants"};
  // The start's pot costs a third of its score, and with `--vary constants` stays.
  const Problem problem =
      noisy_toy([](const Tree& tree) { return tree.children[0].name == "tin" ? 0.5 : 0; });
  toy::ShuffledEvaluator evaluator(problem.measure, 8);
  evolve(problem, evaluator, options, listener);
  // Two scores differ with a deviation of 408, which is 2.6% with that pot and 3.9% without.
  REQUIRE(listener.percents.size() == 1);
  CHECK(listener.percents[0] > 1.3);
  CHECK(listener.percents[0] < 6);
}

}  // namespace drover
