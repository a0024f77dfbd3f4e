#include "tests/catch.hpp"
#include "tests/cli/program.hpp"

namespace drover::testing {
namespace {

TEST_CASE_METHOD(Shell, "a command line means the same however it was typed or pasted") {
  const auto [typed, plain] = GENERATE(table<std::string, std::string>({
      {"emit --work 1e5 --rng_seed 0x10", "emit --work 100000 --rng-seed 16"},
      {"emit \u2013work\u00a0100k", "emit --work 100000"},
      {"emit --time 1 s 50 MS -o-", "emit --time 1050ms"},
      {"gen \u2014seed 3 -K20 -W=1\r", "gen --seed 3 --K 20 --W 1"},
      {"gen --seeds 3..5 --dir a && cat a/*", "gen --seeds 3-5 --dir b && cat b/*"},
      {"gen --seeds 3, 5 - 6 --dir a && cat a/*", "gen --seeds 3,5,6 --dir b && cat b/*"},
      {"gen --seed 1 --dir=~/a && cat a/*", "gen --seed 1"},
  }));
  const Reply reply = run("HOME=$PWD; drover " + typed);
  CAPTURE(typed, reply.errors);
  CHECK(reply.status == 0);
  CHECK(reply.output == run("drover " + plain).output);
}

TEST_CASE_METHOD(Shell, "an ambiguous value is bad usage, and a missing file of seeds is still named") {
  for (const std::string words : {"solve --work 100.000", "evolve --dir r --for 8:00", "eval --seeds 0:99"}) {
    const Reply reply = run("drover " + words);
    CHECK(reply.status == 2);
    CHECK(has(reply.errors, "is ambiguous: "));
  }
  CHECK(has(run("drover eval --seeds 100.txt").errors, "100.txt: cannot be opened"));
}

TEST_CASE_METHOD(Shell,
                 "a pattern, or a path of the wrong kind, is refused with the cause and what to type") {
  REQUIRE(run("drover gen --seeds 0-2 --dir in").status == 0);
  const std::string type_folder = "; type --inputs in for all .txt files there";
  for (const auto& [words, cause] : std::vector<std::pair<std::string, std::string>>{
           {"eval --inputs in/0000.txt", "this is a file, but --inputs takes a folder" + type_folder},
           {"evolve --dir r --generations 0 --inputs in/0000.txt", "takes a folder" + type_folder},
           {"eval --inputs 'in/000?.txt'", "--inputs takes no pattern" + type_folder},
           {"evolve --dir r --generations 0 --inputs 'in/*'", "--inputs takes no pattern" + type_folder},
           {"eval --inputs in/*.txt",
            "a pattern that the shell expanded: --inputs takes one name" + type_folder},
           {"evolve --inputs in/* --generations 0 --dir r", "--inputs takes one name" + type_folder},
           {"eval --seeds in/*", "--seeds takes one name; type the one that you mean"},
           {"eval --seeds 1 --pipeline in/*", "write --pipeline before each"},
           {"eval --seeds 1 --command cat in/0000.txt", "put the command in quotes"},
           {"eval --seeds 1 --keep in/0000.txt", "--keep takes a folder"},
           {"eval --seeds in", "with --inputs DIR"},
           {"score in/*", "a pattern that the shell expanded"},
           {"report 'runs/*'", "RUN takes no pattern"},
           {"replay --seed 1 --html in", "this is a folder, but --html takes a file"}}) {
    const Reply reply = run("drover " + words);
    CAPTURE(words, reply.errors);
    CHECK(reply.status != 0);
    CHECK(has(reply.errors, cause));
    CHECK(reply.output.empty());
  }
}

TEST_CASE_METHOD(Shell, "a run's files stand for the run") {
  const std::string evolve = "drover evolve --work 1 --population 2 --generations 0 --from classic --dir ";
  REQUIRE(run(evolve + "r/run.sqlite").status == 0);
  REQUIRE(is_run_folder(folder() / "r"));
  const std::string report = run("drover report r").output;
  for (const std::string file : {"r/run.sqlite", "r/submission.cpp", "r/champion.pipeline", "\u201cr\u201d"})
    CHECK(run("drover report " + file).output == report);
  CHECK(run("cd r && drover report run.sqlite").status == 0);
  CHECK(run("drover emit --pipeline r/run.sqlite").output == read("r/submission.cpp"));
  CHECK(run("drover emit --pipeline r/run.sqlite:1").status == 0);
  CHECK(has(run("cp r/run.sqlite copy.db; drover report copy.db").errors, "copy.db: this is a file"));
}

}  // namespace
}  // namespace drover::testing
