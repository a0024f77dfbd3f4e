#include "evolve/search/cases.hpp"

#include <set>

#include "core/bands.hpp"
#include "core/generator.hpp"
#include "evolve/cases/contest.hpp"
#include "evolve/cases/feature_ranges.hpp"
#include "evolve/search/sizes.hpp"
#include "strategies/language/expressions.hpp"
#include "support/statistics.hpp"
#include "tests/catch.hpp"
#include "tests/evolve/toy.hpp"

namespace drover {

TEST_CASE("Training, selection and test seeds are disjoint, and far from 0-99", "[long]") {
  const Problem problem = contest_problem();
  for (const Purpose purpose : {Purpose::training, Purpose::selection, Purpose::test}) {
    Cases cases(problem, purpose, 40);  // This stream starts nearest to the next purpose's seeds.
    std::set<std::uint64_t> millions;
    for (int index = 0; index < (purpose == Purpose::training ? 13'000 : 800); ++index) {
      millions.insert(cases.seed(index) / seeds_per_purpose);
    }
    CHECK(millions == std::set{static_cast<std::uint64_t>(purpose)});
  }
}

TEST_CASE("Neighbouring cases cover the bands of K and the values of W") {
  const Problem problem = contest_problem();
  Cases cases(problem, Purpose::training, 1);
  for (int first = 0; first < 24; ++first) {
    std::set<std::string> bands;
    std::set<int> segments;
    for (int index = first; index < first + 4; ++index) {
      const Instance instance = generate(cases.seed(index));
      bands.insert(band_of(instance.robot_count()).name());
      segments.insert(count_segments(instance.walls));
    }
    CHECK(bands.size() == 4);
    CHECK(segments.size() == 3);
  }
}

TEST_CASE("Each niche is made of whole strata") {
  const Problem problem = contest_problem();
  const std::vector<Features> cases = detail::training_features(problem, {}, 10);
  REQUIRE(problem.niches.size() == 7);
  for (const Niche& niche : problem.niches)
    CHECK(toy::strata_in(niche, cases, problem.strata) == (niche.name.starts_with("K") ? 3 : 4));
}

TEST_CASE("Narrowed cases keep to their values, cover them, and have the niches that they say") {
  const Narrowing narrowing =
      GENERATE(Narrowing{{100}, {2}}, Narrowing{{10, 50, 128}, {}}, Narrowing{{}, {1, 2}},
               Narrowing{{1, 2, 3, 90, 91}, {0, 1, 2, 3, 4, 5, 6}}, Narrowing{{20, 80}, {0, 6}});
  INFO(options_text(narrowing));
  const Problem problem = problem_for({narrowing});
  CHECK(std::abs(problem.strata - usual_strata) <= 2);
  CHECK(problem.niches.empty() == (narrowing.robots.size() == 1));
  Cases cases(problem, Purpose::training, 1);
  std::set<int> robots;
  std::set<int> segments;
  std::vector<Features> features(100);
  for (int index = 0; index < 100; ++index) {
    const Instance instance = generate_within(cases.seed(index), narrowing);
    features[index].robots = *robots.insert(instance.robot_count()).first;
    features[index].segments = *segments.insert(count_segments(instance.walls)).first;
  }
  for (const Niche& niche : problem.niches) CHECK(toy::strata_in(niche, features, problem.strata) > 0);
  if (!narrowing.robots.empty()) CHECK(std::vector(robots.begin(), robots.end()) == narrowing.robots);
  if (!narrowing.segments.empty()) CHECK(std::vector(segments.begin(), segments.end()) == narrowing.segments);
}

TEST_CASE(
    "One value of K or W is as for the official generator, and a range keeps a seed that is within it") {
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    const Instance official = generate(seed);
    CHECK(generate_within(seed, {{7}, {}}) == generate(seed, 7));
    CHECK(generate_within(seed, {{}, {1}}) == generate(seed, {}, 1));
    CHECK((generate_within(seed, {{}, {1, 2}}) == official) == (count_segments(official.walls) > 0));
  }
}

TEST_CASE("The budget grows with the time, up to the contest's") {
  const Problem problem = contest_problem();
  CHECK(work_for(problem, 32, 2, 1) == problem.least_work);
  CHECK(work_for(problem, 32, 2, 120) == 23'000);
  CHECK(work_for(problem, 32, 2, 3 * 3600) == problem.most_work);
}

TEST_CASE("Intervals are Student's") {
  Sample sample;
  sample.add(1);
  for (const double value : {2, 3, 4, 5}) sample.add(value);
  CHECK(sample.interval().mean == 3);
  CHECK(sample.interval().high == Approx(3 + 2.7764 * std::sqrt(0.5)).epsilon(1e-4));
}

}  // namespace drover
