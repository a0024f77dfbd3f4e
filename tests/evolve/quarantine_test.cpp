#include <algorithm>

#include "core/input_error.hpp"
#include "evolve/store/run_view.hpp"
#include "tests/catch.hpp"
#include "tests/evolve/toy.hpp"

namespace drover {
namespace {

/// The toy problem, in which `burn` hangs on every case, or only on those of one stratum.
Problem with_hanging_burn(int& hangs, int stratum = -1) {
  Problem problem = toy::problem();
  problem.measure = [&hangs, stratum, cook = problem.measure](Job job) {
    const std::size_t at = job.pipeline.find("burn");
    if (at != std::string::npos && (stratum < 0 || static_cast<int>(job.request.seed % 12) == stratum)) {
      ++hangs;
      return Result{.failure = "hung"};
    }
    for (std::size_t next = at; next != std::string::npos; next = job.pipeline.find("burn"))
      job.pipeline.replace(next, 4, "rest");
    return cook(job);
  };
  return problem;
}

}  // namespace

TEST_CASE("A start that fails does so once, and is not bred from", "[long]") {
  const toy::Folder folder;
  int hangs = 0;
  const Problem problem = with_hanging_burn(hangs, GENERATE(-1, 7));
  RunOptions options = toy::options(folder, 2);
  options.starts = {toy::recipe("recipe(clay(), [burn()])")};
  if (GENERATE(false, true)) options.starts.push_back(toy::recipe("recipe(copper())"));
  const std::vector<Request> measured = toy::run(options, problem);
  const RunView run(folder.path());
  for (CandidateId id = 2; const std::optional<Candidate> candidate = run.candidate(id); ++id)
    REQUIRE((candidate->parent != 1 && candidate->other_parent != 1));
  CHECK(std::count_if(measured.begin(), measured.end(),
                      [](const Request& one) { return one.candidate == 1; }) <= 13);
  CHECK(hangs <= 8);
  CHECK(toy::ancestry(run, run.champion().value().id).back().origin == "start");
}

TEST_CASE("A primitive that keeps failing in offspring is soon left alone", "[long]") {
  const toy::Folder folder;
  int hangs = 0;
  toy::run(toy::options(folder, 12, 16), with_hanging_burn(hangs), 8);
  CHECK(hangs >= 2);
  CHECK(hangs <= 10);
}

TEST_CASE("After a rebuild a primitive that kept failing is tried again at once") {
  const toy::Folder folder;
  int hangs = 0;
  Problem problem = with_hanging_burn(hangs);
  toy::run(toy::options(folder, 1), problem);
  const int before = hangs;
  problem.catalogue = "rebuilt";
  toy::run(toy::options(folder, 2), problem);
  CHECK(hangs > before);
}

TEST_CASE("With --vary, a run whose only start fails says so, and goes on from a new one") {
  const toy::Folder folder;
  int hangs = 0;
  RunOptions options = toy::options(folder, 2);
  options.starts = {toy::recipe("recipe(clay(), [burn()])")};
  options.vary = {"pot"};
  CHECK_THROWS_AS(toy::run(options, with_hanging_burn(hangs)), InputError);
  options.starts = {toy::recipe("recipe()")};
  toy::run(options, with_hanging_burn(hangs));
  CHECK(hangs <= 2);
  CHECK(RunView(folder.path()).champion().value().id > 1);
}

}  // namespace drover
