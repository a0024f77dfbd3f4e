#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <ctime>

#include "core/input_error.hpp"
#include "evolve/store/run_view.hpp"
#include "evolve/workers/process_pool.hpp"
#include "tests/catch.hpp"
#include "tests/evolve/toy.hpp"

namespace drover {
namespace {

/// Has the system send SIGKILL a random moment after some evaluations.
class Assassin : public RunObserver {
 public:
  Assassin(int evaluations, int microseconds) : evaluations_(evaluations), microseconds_(microseconds) {
    if (evaluations == 0) arm();
  }

  bool on_progress(const Progress& progress) override {
    if (evaluations_ > 0 && progress.evaluations >= evaluations_) arm();
    return true;
  }

 private:
  void arm() {
    evaluations_ = 0;
    sigevent event{};
    event.sigev_notify = SIGEV_SIGNAL;
    event.sigev_signo = SIGKILL;
    timer_t timer{};
    timer_create(CLOCK_MONOTONIC, &event, &timer);
    const itimerspec delay{{0, 0}, {0, microseconds_ * 1000L}};
    timer_settime(timer, 0, &delay, nullptr);
  }

  int evaluations_;
  int microseconds_;
};

struct Notes : RunObserver {
  void on_note(const std::string& sentence) override { text += sentence + "\n"; }
  std::string text;
};

std::string notes_of(const RunOptions& options, const Problem& problem = toy::problem()) {
  toy::ShuffledEvaluator evaluator(problem.measure, 8);
  Notes notes;
  evolve(problem, evaluator, options, notes);
  return notes.text;
}

}  // namespace

TEST_CASE("A run that is killed again and again loses only the jobs in flight, and ends as an unbroken one",
          "[long]") {
  constexpr int workers = 2;
  const toy::Folder unbroken;
  const auto needed = std::ssize(toy::run(toy::options(unbroken, 5), toy::problem(), 8));

  void* shared =
      mmap(nullptr, sizeof(std::atomic_int), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  std::atomic_int& measured = *new (shared) std::atomic_int(0);
  const Problem problem = toy::problem();
  const toy::Folder broken;
  Random random(3);
  int kills = 0;
  for (int status = -1; status != 0; ++kills) {
    // The first kills land while the store is being created.
    const int evaluations = kills < 8 ? 0 : random.between(1, 70);
    const int microseconds = random.between(1, kills < 8 ? 6000 : 500);
    const pid_t child = fork();
    if (child == 0) {
      [&]() noexcept {
        ProcessPool pool([&](const Job& job) { return ++measured, problem.measure(job); }, workers);
        Assassin assassin(evaluations, microseconds);
        evolve(problem, pool, toy::options(broken, 5), assassin);
      }();
      _exit(0);
    }
    waitpid(child, &status, 0);
    REQUIRE((status == 0 || (WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL)));
  }
  CHECK(kills > 20);
  CHECK((toy::contents_of(broken.path()) == toy::contents_of(unbroken.path())));
  // A worker may have begun its next job while its last result was being committed.
  CHECK(measured <= needed + 2 * workers * kills);
  munmap(shared, sizeof(std::atomic_int));
}

TEST_CASE("A run that is moved and extended ends with the same search as one made at once") {
  const toy::Folder at_once;
  const toy::Folder first;
  const toy::Folder moved;
  toy::run(toy::options(at_once, 4), toy::problem(), 8);
  toy::run(toy::options(first, 2), toy::problem(), 8);
  std::filesystem::rename(first.path(), moved.path());
  toy::run({.folder = moved.path(), .generations = 4}, toy::problem(), 8);
  const auto search_state = [](const toy::Folder& folder) {
    const std::string contents = toy::contents_of(folder.path());
    return contents.substr(contents.find('{'));
  };
  CHECK((search_state(moved) == search_state(at_once)));
  CHECK(toy::run(toy::options(moved, 4)).empty());
}

TEST_CASE("Settings that contradict the run's are refused, and change nothing", "[long]") {
  const toy::Folder folder;
  toy::run(toy::options(folder, 1));
  const std::string before = toy::contents_of(folder.path());
  RunOptions options = toy::options(folder, 2);
  SECTION("work") { options.work = 800; }
  SECTION("population") { options.population = 9; }
  SECTION("seed") { options.rng_seed = 2; }
  SECTION("from scratch") { options.from_scratch = true; }
  SECTION("vary") { options.vary = {"pot"}; }
  SECTION("without") { options.without = {"burn"}; }
  SECTION("K") { options.cases.narrowing.robots = {50}; }
  SECTION("inputs") { options.cases = {.folder = "in", .files = {{"a.txt", "text"}}}; }
  CHECK_THROWS_AS(toy::run(options), InputError);
  CHECK((toy::contents_of(folder.path()) == before));
}

TEST_CASE("What may vary is stored in one spelling, and may be repeated in another or left out") {
  const toy::Folder folder;
  RunOptions options = toy::options(folder, 0);
  options.vary = {"Steps", "pot"};
  options.without = {"burn()"};
  toy::run(options);
  options.vary = {"pots", "step"};
  toy::run(options);
  toy::run(toy::options(folder, 0));
  const RunSettings settings = RunView(folder.path()).settings();
  CHECK(settings.vary == std::vector<std::string>{"pot", "step"});
  CHECK(settings.without == std::vector<std::string>{"burn"});
  options.vary = {"pot"};
  CHECK_THROWS_AS(toy::run(options), InputError);
}

TEST_CASE("A new start joins a resumed run once") {
  const toy::Folder folder;
  RunOptions options = toy::options(folder, 1, 2);
  toy::run(options);
  options.generations = 3;
  options.starts = {toy::recipe(
      "recipe(if(robots > 55, copper(6), clay()), [stir(2)], [0.7, 0.7, 0.7, 0.7, 0.7, 0.7, 0.7, 0.7])")};
  CHECK(notes_of(options).find("join") != std::string::npos);
  CHECK(toy::loss_of(RunView(folder.path()).champion()->pipeline) < 0.05);
  CHECK(notes_of(options).find("join") == std::string::npos);
}

TEST_CASE("After the primitives change, old scores are kept but not compared") {
  const toy::Folder folder;
  toy::run(toy::options(folder, 2), toy::problem(), 8);
  const Generation old = RunView(folder.path()).history().back();
  const std::size_t old_scores = RunView(folder.path()).evaluations(old.champion).size();

  Problem rebuilt = toy::problem();
  rebuilt.catalogue = "second";
  rebuilt.measure = [cook = rebuilt.measure](const Job& job) {
    Result result = cook(job);
    result.score *= 2;
    return result;
  };
  CHECK(notes_of(toy::options(folder, 5), rebuilt).find("primitives have changed") != std::string::npos);

  const RunView run(folder.path());
  CHECK(run.era().number == 2);
  CHECK(run.history().back().selection_fitness < old.selection_fitness);
  const std::vector<Evaluation> scores = run.evaluations(old.champion);
  CHECK(std::count_if(scores.begin(), scores.end(), [](const Evaluation& one) {
          return one.catalogue == "first";
        }) == static_cast<std::ptrdiff_t>(old_scores));
}

TEST_CASE("A run goes on when a primitive of its champion has gone") {
  const toy::Folder folder;
  RunOptions options = toy::options(folder, 1, 2);
  options.starts = {toy::recipe("recipe(copper(6), [stir(2)])")};
  toy::run(options);

  Problem rebuilt = toy::problem();
  Grammar smaller = *rebuilt.grammar;
  std::erase_if(smaller.symbols, [](const Symbol& symbol) { return symbol.name == "copper"; });
  rebuilt.grammar = &smaller;
  rebuilt.catalogue = "second";
  CHECK(notes_of(toy::options(folder, 2, 2), rebuilt).find("is set aside") != std::string::npos);
  CHECK(RunView(folder.path()).champion()->pipeline.find("copper") == std::string::npos);
}

TEST_CASE("A budget that was chosen for a short call rises for a long one", "[long]") {
  const toy::Folder folder;
  Problem problem = toy::problem();
  problem.most_work = 1'000'000'000;
  const auto call = [&](std::chrono::hours time, int generations) {
    toy::run(
        {.folder = folder.path(), .deadline = RunOptions::Clock::now() + time, .generations = generations},
        problem);
    return RunView(folder.path()).era();
  };
  CHECK(call(std::chrono::hours(2), 0).work == 700'000);
  CHECK(call(std::chrono::hours(1), 1).number == 1);
  CHECK(call(std::chrono::hours(8), 2).work == 2'800'000);
}

TEST_CASE("A call with no end raises a budget that was chosen, but not one that was given") {
  struct Stopper : RunObserver {
    bool on_progress(const Progress& /*progress*/) override { return false; }
  } stopper;
  const toy::Folder folder;
  const Problem problem = toy::problem();
  toy::ShuffledEvaluator evaluator(problem.measure, 1);
  const bool is_given = GENERATE(false, true);
  RunOptions brief{.folder = folder.path(),
                   .deadline = RunOptions::Clock::now() + std::chrono::milliseconds(1)};
  if (is_given) brief.work = problem.least_work;
  toy::run(brief);
  REQUIRE(RunView(folder.path()).era().work == problem.least_work);
  evolve(problem, evaluator, {.folder = folder.path()}, stopper);
  CHECK(RunView(folder.path()).era().work == (is_given ? problem.least_work : problem.most_work));
}

}  // namespace drover
