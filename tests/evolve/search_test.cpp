#include <csignal>
#include <map>
#include <set>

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
  const std::vector<Candidate> family = run.ancestry(run.champion()->id);
  return std::any_of(family.begin(), family.end(),
                     [&](const Candidate& one) { return one.origin == origin; });
}

bool serves(const Request& request, Purpose purpose) {
  return request.seed / seeds_per_purpose == static_cast<std::uint64_t>(purpose);
}

}  // namespace

TEST_CASE("From scratch, evolution comes close to the best recipe") {
  const toy::Folder folder;
  RunOptions options = toy::options(folder, 15, 16);
  options.from_scratch = true;
  const std::vector<Request> measured = toy::run(options, toy::problem(), 8);
  const RunView run(folder.path());
  const Candidate champion = run.champion().value();
  INFO(champion.pipeline);
  CHECK(toy::loss_of(champion.pipeline) < 0.08);  // Without a branch, 0.1 is the least.
  CHECK(run.ancestry(champion.id).back().origin == "growth");
  CHECK(run.history().size() == 15);
  CHECK(std::set(measured.begin(), measured.end()).size() == measured.size());
  CHECK(run.evaluation_count() == std::ssize(measured));

  const TestFigure figure = run.test_figure().value();
  CHECK(figure.gain.low > 0);
  CHECK(figure.champion_score.low < figure.champion_score.high);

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
  CHECK(RunView(folder.path()).test_figure()->gain.mean == Approx(0.1));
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

TEST_CASE("Luck seldom makes an offspring the leader, and never cuts a tuned pipeline's race short") {
  const toy::Folder folder;
  Problem problem = toy::problem();
  problem.measure = [](const Job& job) {
    Random luck(job.request.seed * 1'000'003 + std::hash<std::string>{}(job.pipeline));
    return Result{.score = 1000 + luck.below(40), .bound = 800};
  };
  constexpr int generations = 12;
  toy::run(toy::options(folder, generations, 32), problem, 8);
  const RunView run(folder.path());
  std::set<CandidateId> lucky;
  for (const Generation& generation : run.history()) {
    const std::string origin = run.candidate(generation.leader).value().origin;
    if (origin != "start" && origin != "tuning") lucky.insert(generation.leader);
  }
  CHECK(lucky.size() <= generations / 3);
  for (CandidateId id = 1; const std::optional<Candidate> candidate = run.candidate(id); ++id) {
    if (candidate->origin == "tuning")
      CHECK(std::ssize(run.full_evaluations(id)) >= SearchSizes(problem, 32, 1600).batch);
  }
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
  CHECK(run.test_figure()->failures == 0);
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

TEST_CASE("A gain that is within noise is called so") {
  const toy::Folder folder;
  Problem problem = toy::problem();
  problem.measure = [](const Job& job) {
    Random luck(Random(job.request.seed).next() + job.request.candidate);
    return Result{.score = luck.between(1000, 1100), .bound = 1000};
  };
  toy::run(toy::options(folder, 10), problem, 8);
  CHECK(RunView(folder.path()).test_figure()->is_within_noise());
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
