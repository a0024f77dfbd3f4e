#include "core/formats.hpp"
#include "core/generator.hpp"
#include "core/narrowing.hpp"
#include "tests/catch.hpp"
#include "tests/cli/program.hpp"

namespace drover::testing {
namespace {

TEST_CASE_METHOD(Shell, "gen writes a seed's instance, with K and W as asked") {
  CHECK(run("drover gen --seed 18446744073709551615").output == format_instance(generate(UINT64_MAX)));
  CHECK(run("drover gen --seed=5 --K 100 --W=2").output == format_instance(generate(5, 100, 2)));
}

TEST_CASE_METHOD(Shell, "gen and eval take the same ranges and lists of K and W") {
  REQUIRE(run("drover gen --seeds 0-2 --dir in --K 3..5,4-6 --W '1, 4'").status == 0);
  CHECK(read("in/0002.txt") == format_instance(generate_within(2, {{3, 4, 5, 6}, {1, 4}})));
  const std::string eval = "drover eval --work 100 --json ";
  const std::string figures = R"sh( | grep -Eo '"(K|W|score)": *[0-9]+')sh";
  const Reply of_seeds = run(eval + "--seeds 0-2 --K 3-6 --W 1,4" + figures);
  CHECK(of_seeds.status == 0);
  CHECK(of_seeds.output == run(eval + "--inputs in" + figures).output);
  for (const std::string wrong : {"--seeds 0 --K 0-5", "--seeds 0 --K 9-3", "--seeds 0 --W 7",
                                  "--seeds 0 --W ,", "--inputs in --K 5"}) {
    CHECK(run(eval + wrong).status == 2);
  }
}

TEST_CASE_METHOD(Shell, "gen numbers files by seed, or by place in a file of seeds") {
  write("seeds.txt", "\ufeff900\r\n12\r\n");
  REQUIRE(run("drover gen --seeds 7,11-12 --dir a/b && drover gen --seeds seeds.txt --dir c").status == 0);
  CHECK(run("echo a/b/* c/*").output == "a/b/0007.txt a/b/0011.txt a/b/0012.txt c/0000.txt c/0001.txt\n");
  CHECK(read("a/b/0012.txt") == format_instance(generate(12)));
  CHECK(read("c/0001.txt") == format_instance(generate(12)));
}

}  // namespace
}  // namespace drover::testing
