#include "evolve/search/search.hpp"

#include <csignal>
#include <map>
#include <set>

#include "evolve/run/opening.hpp"
#include "evolve/run/resolving.hpp"
#include "evolve/search/cases.hpp"
#include "evolve/search/sizes.hpp"
#include "evolve/store/run_view.hpp"
#include "evolve/workers/process_pool.hpp"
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

bool serves(const Request& request, Purpose purpose) {
  return request.seed / seeds_per_purpose == static_cast<std::uint64_t>(purpose);
}

}  // namespace

TEST_CASE("From scratch, evolution comes close to the best recipe", "[long]") {
  const toy::Folder folder;
  RunOptions options = toy::options(folder, 15, 16);
  options.from_scratch = true;
  const std::vector<Request> measured = toy::run(options, toy::problem(), 8);
  const RunView run(folder.path());
  const Candidate champion = run.champion().value();
  INFO(champion.pipeline);
  CHECK(toy::loss_of(champion.pipeline) < 0.08);  // Without a branch, 0.1 is the least.
  CHECK(toy::ancestry(run, champion.id).back().origin == "growth");
  CHECK(run.history().size() == 15);
  CHECK(std::set(measured.begin(), measured.end()).size() == measured.size());
  CHECK(run.evaluation_count() == std::ssize(measured));

  const TestFigure figure = run.test_figure().value();
  CHECK(figure.scores.gain().low > 0);
  CHECK(figure.scores.own().interval().low < figure.scores.own().interval().high);

  // Each champion has solved every selection seed at the full budget, better than the one before.
  double fitness = 0;
  CandidateId holder = 0;
  for (const Generation& generation : run.history()) {
    if (std::exchange(holder, generation.champion) == generation.champion) continue;
    CHECK(std::exchange(fitness, generation.selection_fitness) < generation.selection_fitness);
    int solved = 0;
    for (const auto& [request, result, catalogue] : run.full_evaluations(holder)) {
      if (serves(request, Purpose::selection) && !result.failed()) ++solved;
    }
    CHECK(solved == SearchSizes(toy::problem(), 16, 1600).selection_cases);
  }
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

TEST_CASE("Races drop poor offspring after a few cheap cases") {
  const toy::Folder folder;
  RunOptions options = toy::options(folder, 1, 64);
  options.starts = {
      toy::recipe("recipe(if(robots > 55, copper(6), clay()), [stir(2)], " + good_spices + ")")};
  std::map<CandidateId, std::vector<Request>> by_candidate;
  for (const Request& request : toy::run(options, toy::problem(), 8))
    by_candidate[request.candidate].push_back(request);
  const RunView run(folder.path());
  int poor = 0;
  std::int64_t work = 0;
  for (const auto& [id, requests] : by_candidate) {
    const Candidate candidate = run.candidate(id).value();
    if (candidate.origin == "probe" || toy::loss_of(candidate.pipeline) < 0.1) continue;
    ++poor;
    for (const Request& request : requests) work += request.work;
  }
  REQUIRE(poor >= 10);
  CHECK(work / poor < 1600);
}

TEST_CASE("A gain that shows only at the full budget is found") {
  const toy::Folder folder;
  Problem problem = toy::problem();
  problem.measure = [](const Job& job) {
    const int change = job.pipeline.find("tin") != std::string::npos ? 0
                       : job.request.work < 1600                     ? 20
                                                                     : -100;
    return Result{.score = 1000 + change, .bound = 800};
  };
  toy::run(toy::options(folder, 4, 32), problem, 8);
  CHECK(RunView(folder.path()).test_figure()->scores.gain().mean == Approx(0.1));
}

TEST_CASE("A change that does nothing at small budgets is tried at the full one") {
  const toy::Folder folder;
  Problem problem = toy::problem();
  problem.measure = [](const Job& job) {
    const bool gains = job.request.work == 1600 && job.pipeline.find("stir") != std::string::npos;
    return Result{.score = gains ? 900 : 1000, .bound = 800};
  };
  toy::run(toy::options(folder, 1, 2), problem);
  CHECK(RunView(folder.path()).test_figure()->scores.gain().mean == Approx(0.1));
}

TEST_CASE("Specialists are kept, and crossed into a pipeline that branches") {
  const toy::Folder folder;
  RunOptions options = toy::options(folder, 2, 2);
  options.starts = {toy::recipe("recipe(copper(6), [stir(2)], " + good_spices + ")"),
                    toy::recipe("recipe(clay(), [stir(2)], " + good_spices + ")")};
  toy::run(options);
  const RunView run(folder.path());
  CHECK(has_ancestor_by(run, "specialists"));
  CHECK(toy::loss_of(run.champion()->pipeline) < 0.01);
}

TEST_CASE("Tuning finds gains in many constants, each of them lost in the noise") {
  const toy::Folder folder;
  RunOptions options = toy::options(folder, 12, 4);
  options.starts = {
      toy::recipe("recipe(if(robots > 55, copper(6), clay()), [stir(2)], "
                  "[0.5, 0.9, 0.5, 0.9, 0.5, 0.9, 0.5, 0.9])")};
  toy::run(options, toy::problem(), 8);
  const RunView run(folder.path());
  CHECK(has_ancestor_by(run, "tuning"));
  CHECK(toy::loss_of(run.champion()->pipeline) < toy::loss_of(run.candidate(1)->pipeline) / 3);
}

TEST_CASE("Luck seldom makes an offspring the leader, and never cuts a tuned pipeline's race short",
          "[long]") {
  const toy::Folder folder;
  Problem problem = toy::problem();
  problem.measure = [](const Job& job) {
    Random luck(job.request.seed * 1'000'003 + std::hash<std::string>{}(job.pipeline) + job.request.work);
    return Result{.score = 1000 + luck.below(40), .bound = 800};
  };
  constexpr int generations = 12;
  toy::run(toy::options(folder, generations, 32), problem, 8);
  const RunView run(folder.path());
  std::set<CandidateId> lucky;
  for (const Generation& generation : run.history()) {
    // A tuned leader's amendments follow it within one generation.
    const std::vector<Candidate> line = toy::ancestry(run, generation.leader);
    const auto is_tuning = [&](const Candidate& one) {
      return one.origin == "tuning" && one.generation == line.front().generation;
    };
    if (line.size() > 1 && std::none_of(line.begin(), line.end(), is_tuning)) lucky.insert(generation.leader);
  }
  CHECK(lucky.size() <= generations / 3);
  int raced = 0;
  for (CandidateId id = 1; const std::optional<Candidate> candidate = run.candidate(id); ++id) {
    // One that was amended at once does not race itself.
    const auto cases = std::ssize(run.full_evaluations(id));
    if (candidate->origin != "tuning" || cases == 0) continue;
    CHECK(cases >= SearchSizes(problem, 32, 1600).batch);
    ++raced;
  }
  CHECK(raced > 0);
}

TEST_CASE("One generation keeps the gains of several offspring") {
  const toy::Folder folder;
  RunOptions options = toy::options(folder, 1, 2);
  options.starts = {toy::recipe("recipe(" + good_spices + ")")};
  toy::run(options);
  const Tree champion = toy::recipe(RunView(folder.path()).champion()->pipeline);
  CHECK(champion.children[0].name != "tin");
  CHECK(champion.children[1].children.at(0).name == "stir");
}

TEST_CASE("Numbers that only together beat a new primitive are combined without it") {
  const toy::Folder folder;
  Problem problem = toy::problem();
  problem.measure = [](const Job& job) {
    const Tree recipe = toy::recipe(job.pipeline);
    const std::vector<Tree>& spices = recipe.children[2].children;
    const auto is_strong = [](const Tree& spice) { return spice.is_constant() && spice.value * 2 > 1; };
    const std::int64_t strong =
        std::min<std::int64_t>(4, std::count_if(spices.begin(), spices.end(), is_strong));
    const std::int64_t gain = recipe.children[0].name == "clay" ? 250 : 100 * strong;
    return Result{.score = 2000 - gain, .bound = 1000};
  };
  RunOptions options = toy::options(folder, 1, 2);
  options.starts = {toy::recipe("recipe(spices = [0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4])")};
  toy::run(options, problem);
  CHECK(problem.measure({{}, RunView(folder.path()).champion()->pipeline}).score == 1600);
}

TEST_CASE("A generation that would outlast its call stops breeding, and crowns its best in time") {
  const auto work_within = [](std::int64_t allowed) {
    const toy::Folder folder;
    const Problem problem = toy::problem();
    RunStore store(folder.path());
    toy::ShuffledEvaluator evaluator(problem.measure, 1);
    std::int64_t done = 0;
    detail::Dispatcher dispatcher(store, evaluator, [&](const std::vector<FinishedJob>& jobs) {
      for (const FinishedJob& job : jobs) done += job.request.work;
    });
    RunObserver silent;
    const Setup setup = detail::resolve(problem, toy::options(folder, 1, 250), 1, nullptr);
    detail::Search search(setup, store, dispatcher, detail::open_run(store, setup, silent));
    const Generation last = search.run_generation([&](std::int64_t work) { return done + work > allowed; });
    CHECK(store.existing_candidate(last.champion).origin != "start");
    return done;
  };
  const std::int64_t allowed = work_within(1'000'000'000) * 3 / 4;
  CHECK(work_within(allowed) <= allowed);
}

TEST_CASE("Offspring that are neither better nor worse cost a few cases each, however noisy those are") {
  const toy::Folder folder;
  Problem problem = toy::problem();
  problem.measure = [](const Job& job) {
    Random luck(job.request.seed * 1'000'003 + std::hash<std::string>{}(job.pipeline) + job.request.work);
    return Result{.score = 1000 + luck.below(500), .bound = 800};
  };
  std::int64_t work = 0;
  std::set<CandidateId> entrants;
  const std::vector<Request> measured = toy::run(toy::options(folder, 1, 60), problem, 8);
  const RunView run(folder.path());
  for (const Request& request : measured) {
    if (!serves(request, Purpose::training) || run.candidate(request.candidate)->origin == "probe") continue;
    work += request.work;
    entrants.insert(request.candidate);
  }
  CHECK(work / 1600 < std::ssize(entrants) * 8);
}

TEST_CASE("A member is tuned only in its own generation, and is pruned if its shape is new") {
  const toy::Folder folder;
  RunOptions options = toy::options(folder, 0, 2);
  options.starts = {toy::recipe("recipe()"), toy::recipe("recipe(if(robots > 55, copper(6), clay()), "
                                                         "[rest(), stir(2)], " +
                                                         good_spices + ")")};
  toy::run(options);
  toy::tamper(folder.path(),
              "UPDATE search SET state = json_set(state, '$.members[1].is_tuned', json('true'), "
              "'$.last_challenger', 1)");
  options.generations = 1;
  toy::run(options);
  CHECK(RunView(folder.path()).champion()->pipeline.find("rest") == std::string::npos);
  CHECK(toy::contents_of(folder.path()).find(R"("is_tuned":true)") == std::string::npos);
}

TEST_CASE("A champion loses the parts that change nothing") {
  const toy::Folder folder;
  RunOptions options = toy::options(folder, 1, 2);
  options.starts = {toy::recipe("recipe()"),
                    toy::recipe("recipe(if(robots > 55, copper(6), if(robots > 90, tin(), clay())), "
                                "[rest(), stir(2), rest()], " +
                                good_spices + ", order = 3 * rim)")};
  toy::run(options);
  const Tree champion = toy::recipe(RunView(folder.path()).champion()->pipeline);
  const Tree lean = toy::recipe("recipe(if(robots > 55, copper(6), clay()), [stir(2)])");
  CHECK(champion.children[0] == lean.children[0]);
  CHECK(champion.children[1] == lean.children[1]);
  CHECK(champion.children[3].children.empty());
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

TEST_CASE("A pipeline with rare disasters is not crowned for its fitness alone") {
  const toy::Folder folder;
  Problem problem = toy::problem();
  problem.measure = [](const Job& job) {
    const bool is_start = job.request.candidate == 1;
    return Result{.score = is_start ? 1000 : job.request.seed % 24 == 0 ? 50'000 : 800, .bound = 800};
  };
  toy::run(toy::options(folder, 3), problem, 8);
  const Generation last = RunView(folder.path()).history().back();
  CHECK(last.leader != 1);
  CHECK(last.champion == 1);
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
  CHECK(root.bred <= bred);
  CHECK(run.survivors().front().candidate == run.history().back().leader);
}

}  // namespace drover
