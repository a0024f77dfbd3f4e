#include "tests/cli/program.hpp"

#include "support/shell_word.hpp"
#include "tests/catch.hpp"

namespace drover::testing {
namespace {

TEST_CASE_METHOD(Shell, "every command has help with an example") {
  const Reply help = run("drover --help");
  REQUIRE(help.status == 0);
  std::istringstream names(
      run("drover --help | sed -n '/^Commands:/,/^$/s/^  \\([a-z]\\{1,\\}\\).*/\\1/p'").output);
  int count = 0;
  for (std::string name; names >> name; ++count) {
    const Reply reply = run("drover " + name + " --help");
    CHECK(reply.status == 0);
    CHECK(has(reply.output.substr(reply.output.find("Examples:")), "drover " + name));
  }
  CHECK(count >= 5);
  CHECK(run("drover --version").output.starts_with("drover 1."));
}

TEST_CASE_METHOD(Shell, "bad usage has status 2, says why, and prints no result") {
  const auto [words, cause] = GENERATE(table<std::string, std::string>({
      {"", "Usage: drover COMMAND"},
      {"solv", "there is no command 'solv'"},
      {"gen --sed 1", "sed"},
      {"gen --seed 1 --seed 2", "--seed is given twice"},
      {"gen --seed 1 extra", "unexpected argument 'extra'"},
      {"gen --seed -1", "--seed must be a whole number from 0 to 18446744073709551615, not '-1'"},
      {"gen --seed 1 --K 129", "--K must be a whole number from 1 to 128"},
      {"gen --seeds 0-9", "--dir is missing"},
      {"gen --seeds 0-9 --dir --K", "--dir needs a value"},
      {"gen --seeds 0-99999999999 --dir in", "more seeds than the limit"},
      {"score in.txt", "PLAN is missing"},
      {"solve --time 2", "with its unit"},
      {"solve --time 1.2.3s", "with its unit"},
      {"solve --time 0s", "above zero"},
      {"solve --time 1s --work 5", "give --time or --work, not both"},
      {"eval --seeds 1 --json=no", "--json takes no value"},
      {"eval --seeds 1 --ablate --command true", "--ablate takes one pipeline"},
      {"eval --seeds 1 --json --csv", "give --json or --csv, not both"},
      {"eval --seeds 1 --from baseline", "--from goes with --ablation-path"},
      {"eval --seeds 1 --ablation-path", "needs --pipeline RUN"},
      {"eval", "give --seeds or --inputs"},
      {"replay --seed 1 --plan out.txt --work 5", "give --plan or --work, not both"},
  }));
  const Reply reply = run("drover " + words);
  CAPTURE(words, reply.errors);
  CHECK(reply.status == 2);
  CHECK(has(reply.errors, cause));
  CHECK(reply.output.empty());
}

TEST_CASE_METHOD(Shell, "completion knows options, kept folders and a run's cases") {
  const auto completed = [&](const std::string& words) {
    write("complete", "source " + shell_word(DROVER_SOURCE_DIR "/cli/arguments/completion.bash") +
                          "\nCOMP_WORDS=(drover " + words +
                          ")\nCOMP_CWORD=$((${#COMP_WORDS[@]} - 1))\n_drover\necho \"${COMPREPLY[*]}\"\n");
    return run("bash complete").output;
  };
  run("mkdir run; touch run/run.sqlite rumour");
  CHECK(completed("eval --ke") == "--kept --keep\n");
  CHECK(completed("eval --kept ru") == "run\n");
  CHECK(completed("eval --seeds run") == "run:test run:selection run:worst\n");
  CHECK(completed("eval --seeds run : s") == "selection\n");
  CHECK(completed("report run --j") == "--json\n");
}

TEST_CASE_METHOD(Shell, "a result that cannot be written is a failure") {
  CHECK(run("drover gen --seed 0 >/dev/full").status == 1);
  const Reply reply = run("touch file && drover gen --seeds 0 --dir file/in");
  CHECK(reply.status == 1);
  CHECK(has(reply.errors, "file/in"));
}

TEST_CASE_METHOD(Shell, "colour and progress appear only on a terminal, and NO_COLOR removes the colour") {
  const std::string command = "drover eval --command true --seeds 0";
  const Reply piped = run(command);
  CHECK_FALSE(has(piped.output, "\x1b"));
  CHECK(piped.errors.empty());

  const std::string on_terminal = " TERM=xterm script -qec '" + command + "' /dev/null";
  const std::string coloured = run("NO_COLOR=" + on_terminal).output;
  CHECK(has(coloured, "\x1b[1m"));
  CHECK(has(coloured, "] 100% 1 of 1"));
  CHECK_FALSE(has(run("NO_COLOR=1" + on_terminal).output, "\x1b[1m"));
}

}  // namespace
}  // namespace drover::testing
