#include "tests/catch.hpp"
#include "tests/cli/program.hpp"

namespace drover::testing {

TEST_CASE_METHOD(Shell,
                 "show leaves out the branches that the cases never take, and their plans stay the same") {
  const auto [options, branches] = GENERATE(table<std::string, int>({{"", 4},
                                                                     {"--work 3000", 1},
                                                                     {"--K 78-100", 2},
                                                                     {"--K 78-100 --work 3000", 0},
                                                                     {"--K 78-100 --time 1.9s", 0},
                                                                     {"--K 1-100 --W 2 --time 1.9s", 2},
                                                                     {"--inputs in --work 3000", 0}}));
  REQUIRE(
      run("drover gen --seeds 100-102 --K 78-100 --W 2 --dir in && drover show -o shown.pipeline " + options)
          .status == 0);
  CHECK(std::stoi(run("grep -c '^ *if($' shown.pipeline").output) == branches);
  if (has(options, "--time")) return;
  const auto plans = [&](const std::string& pipeline) {
    return run("for file in in/*; do drover solve --work 3000 --pipeline " + pipeline + " <$file; done")
        .output;
  };
  CHECK(plans("shown.pipeline") == plans("champion"));
}

TEST_CASE_METHOD(Shell,
                 "show decides branches at any depth, and keeps those that a generated case may take") {
  write("p.pipeline",
        "pipeline(order = if(robots * 2 - segments > 100, farthest_first(), random()),"
        " schedule = if(mean_detour > 0.5, spiral(runs = if(robots > 9, 7, 8)), spiral(runs = if(robots > 9, "
        "7.5, 8))))");
  const std::string open = run("drover show --pipeline p.pipeline --K 60-70 --W 0").output;
  CHECK_FALSE(has(open, "random"));
  CHECK_FALSE(has(open, "mean_detour >"));
  CHECK(has(open, "runs = if(robots > 9, 7.5, 8)"));
  const std::string walled = run("drover show --pipeline p.pipeline --K 50-70 --W 2").output;
  CHECK(has(walled, "random"));
  CHECK(has(walled, "mean_detour >"));
  CHECK(has(walled, "runs = 7,"));
}

}  // namespace drover::testing
