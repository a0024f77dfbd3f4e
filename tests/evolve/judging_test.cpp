#include "evolve/judging/attempt.hpp"
#include "evolve/judging/shell_command.hpp"
#include "support/scratch_folder.hpp"
#include "support/shell_word.hpp"
#include "tests/catch.hpp"

namespace drover {
namespace {

std::string judged(const std::string& script, const Judge& judged_by) {
  const ScratchFolder folder("a 'case\" $HOME ");
  const Attempt made =
      play({"/bin/sh", "-c", script}, "7\n", judged_by, {std::chrono::minutes(1), folder.path()});
  return made.failed() ? made.cause : std::to_string(made.score);
}

TEST_CASE("The score is the last 'Score = n', in 64 bits, and anything else is a failure") {
  const auto [text, outcome] = GENERATE(table<std::string, std::string>({
      {"Score = 1\\nScore=9223372036854775807\\r\\nBestScore = 3, score = 4", "9223372036854775807"},
      {"Score = 12.", "12"},
      {"out of bounds\\nScore = 0", "Score = 0: out of bounds"},
      {"Score = 1.5", "no whole number"},
      {"Score = 1,234", "no whole number"},
      {"Score = -4", "no whole number"},
      {"Score = 9223372036854775808", "no whole number"},
      {"done", "there is no 'Score = n': done"},
  }));
  CHECK_THAT(judged("printf '" + text + "' >&2", {"self-scored"}), Catch::Contains(outcome));
  CHECK_THAT(judged("printf '" + text + "'", {"scorer", "cat {output}"}), Catch::Contains(outcome));
}

TEST_CASE("A scorer gets its files under any quoting, and its own failure is told") {
  CHECK(judged("echo 5", {"scorer", "echo Score = $(cat {input})$(cat '{output}')$(cat \"{input}\")"}) ==
        "757");
  CHECK(judged("echo 5", {"scorer", "echo Score = 5; echo panic >&2; exit 101"}) ==
        "the scorer failed: exit status 101: panic");
  CHECK(judged("echo Score = 5 >&2; exit 3", {"self-scored"}) == "exit status 3: Score = 5");
}

TEST_CASE("The paths of a command that exist are made absolute, and all else stays") {
  const std::string here = shell_word(std::filesystem::current_path() / "");
  const std::string search = shell_word("-I" + (std::filesystem::current_path() / "").string());
  CHECK(with_absolute_paths("ls '.' -I. missing \"a b\" {input} 2>&1|wc") ==
        "ls " + here + " " + search + " missing \"a b\" {input} 2>&1|wc");
  CHECK(with_absolute_paths("echo 'open") == "echo 'open");
}

}  // namespace
}  // namespace drover
