#include "evolve/cases/inputs.hpp"

#include <map>
#include <set>

#include "core/generator.hpp"
#include "core/input_error.hpp"
#include "evolve/cases/contest.hpp"
#include "evolve/cases/families.hpp"
#include "evolve/cases/feature_ranges.hpp"
#include "evolve/search/cases.hpp"
#include "evolve/search/sizes.hpp"
#include "strategies/language/expressions.hpp"
#include "tests/catch.hpp"
#include "tests/evolve/toy.hpp"

namespace drover {
namespace {

/// Files named 0, 1 and so on.
ChosenCases folder_of(int count, const std::function<Instance(int)>& board) {
  std::vector<std::string> names(count);
  for (int number = 0; number < count; ++number) names[number] = std::to_string(number);
  return choose_inputs("in", names, [&](const std::string& name) { return board(std::stoi(name)); });
}

Instance plain_board(int number) { return generate(number, 12, 0); }

/// In turn: a plain board, a crowded one, and a flock of as many robots as the plain one has.
Instance mixed_board(int number) {
  if (number % 3 < 2) return generate(number, number % 3 == 0 ? 12 : 60, 0);
  Instance flock{Walls(), {}};
  for (int robot = 0; robot < 12; ++robot)
    flock.robots.push_back({cell_at(robot, number / 3), cell_at(robot + 18, number / 3)});
  return flock;
}

std::map<std::string, Purpose> purposes_of(const ChosenCases& cases) {
  std::map<std::string, Purpose> purposes;
  for (const InputFile& file : cases.files) purposes[file.text] = file.purpose;
  return purposes;
}

}  // namespace

TEST_CASE("Files are split three to one to one, whatever their names, and equal ones count once") {
  const ChosenCases cases = folder_of(60, mixed_board);
  CHECK(cases.count(Purpose::training) == 36);
  CHECK(cases.count(Purpose::selection) == 12);
  CHECK(cases.count(Purpose::test) == 12);
  const ChosenCases doubled = folder_of(120, [](int number) { return mixed_board(59 - number / 2); });
  CHECK(doubled.files.size() == 60);
  CHECK((purposes_of(doubled) == purposes_of(cases)));
  CHECK(have_same_inputs(doubled, cases));
  CHECK_FALSE(have_same_inputs(folder_of(59, mixed_board), cases));
  CHECK_THROWS_AS(folder_of(max_input_files + 1, plain_board), InputError);
}

TEST_CASE("No case serves two purposes, nor does a file if there are enough") {
  const int count = GENERATE(1, 9, 10, 60);
  const ChosenCases chosen = folder_of(count, mixed_board);
  CHECK(chosen.are_held_out() == (count >= 10));
  const Problem problem = problem_for(chosen);
  const SearchSizes sizes(problem, 32);
  CHECK(sizes.selection_cases <= 48);
  CHECK(sizes.test_cases <= 24);
  std::set<std::uint64_t> seeds;
  std::set<const InputFile*> files;
  for (const auto& [purpose, length] : {std::pair{Purpose::training, 500},
                                        {Purpose::selection, sizes.selection_cases},
                                        {Purpose::test, sizes.test_cases}}) {
    Cases cases(problem, purpose, 1);
    for (int index = 0; index < length; ++index) {
      REQUIRE(seeds.insert(cases.seed(index)).second);
      const InputFile* file = *files.insert(chosen.file_of(cases.seed(index))).first;
      REQUIRE(file->purpose == (chosen.are_held_out() ? purpose : Purpose::training));
    }
  }
  CHECK(std::ssize(files) == count);
}

TEST_CASE("Boards of one family have no niches, and a batch repeats none of them") {
  const Problem problem = problem_for(folder_of(60, plain_board));
  CHECK(problem.niches.empty());
  Cases cases(problem, Purpose::training, 1);
  std::set<std::uint64_t> boards;
  for (int index = 24; index < 48; ++index) boards.insert(problem.boards->of_seed(cases.seed(index)));
  CHECK(boards.size() == 24);
}

TEST_CASE("Each family of a mixed folder is a niche, whose condition holds for exactly its cases") {
  const ChosenCases chosen = folder_of(60, mixed_board);
  const Problem problem = problem_for(chosen);
  Cases cases(problem, Purpose::training, 1);
  std::set<std::set<int>> families;
  const std::vector<Features> features = detail::training_features(problem, chosen, 4);
  for (const Niche& niche : problem.niches) {
    std::set<int> inside;
    for (int index = 0; index < 48; ++index) {
      if (compile_expression(niche.condition)(features[index]) != 0)
        inside.insert(std::stoi(chosen.file_of(cases.seed(index))->name) % 3);
    }
    CHECK(toy::strata_in(niche, features, problem.strata) == 4 * std::ssize(inside));
    families.insert(inside);
  }
  for (const int family : {0, 1, 2}) CHECK(families.contains({family}));
}

TEST_CASE("Many files make a generation and a test no larger than seeds do") {
  const Problem problem = problem_for(folder_of(1100, [](int number) { return generate(number, 2, 0); }));
  const SearchSizes sizes(problem, 32);
  const SearchSizes of_seeds(contest_problem(), 32);
  CHECK(sizes.gauge_cases == of_seeds.gauge_cases);
  CHECK(sizes.selection_cases == of_seeds.selection_cases);
  CHECK(sizes.test_cases == of_seeds.test_cases);
}

TEST_CASE("With a bound of 0, fitness still ranks plans above a failure") {
  CHECK(Result{.score = 0, .bound = 0}.fitness() == 1);
  CHECK(Result{.score = 1, .bound = 0}.fitness() > Result{.score = 2, .bound = 0}.fitness());
  CHECK(Result{.score = 2, .bound = 0}.fitness() > Result{.failure = "hung"}.fitness());
}

}  // namespace drover
