#include "tests/catch.hpp"
#include "tests/cli/tiny_case.hpp"

namespace drover::testing {
namespace {

TEST_CASE_METHOD(TinyShell, "score prints the score of a file or of standard input") {
  const Reply reply = run("drover score in/a.txt 2.txt && drover score in/a.txt - <200.txt");
  CHECK(reply.status == 0);
  CHECK(reply.output == "Score = 2\nScore = 200\n");
  CHECK(reply.errors.empty());
}

TEST_CASE_METHOD(TinyShell, "an illegal plan scores 0, with its reason and status 1") {
  write("不正 plan.txt", tiny_plan_head + "g 0 U\ng 0 X\n");
  const Reply reply = run("LC_ALL=C drover score in/a.txt '不正 plan.txt'");
  CHECK(reply.status == 1);
  CHECK(reply.output == "Score = 0\n");
  CHECK(reply.errors == "error: 不正 plan.txt:8:5: a direction is U, D, L or R, not 'X'\n");
}

TEST_CASE_METHOD(TinyShell,
                 "files from PowerShell score the same, with a warning that the judge rejects the plan") {
  const Reply reply =
      run("saved() { sed 's/$/\\r/' $1 | iconv -t UTF-16 >$2; }; saved in/a.txt in.txt; saved 2.txt out.txt\n"
          "LC_ALL=de_DE.UTF-8 drover score in.txt out.txt");
  CHECK(reply.status == 0);
  CHECK(reply.output == "Score = 2\n");
  CHECK(reply.errors ==
        "warning: out.txt: the judge would reject this plan, because it has the encoding UTF-16\n");
}

TEST_CASE_METHOD(Shell, "swapped arguments are named as such") {
  const Reply reply =
      run("drover gen --seed 1 >in && drover solve --work 100 <in >out && drover score out in");
  CHECK(reply.status == 1);
  CHECK(has(reply.errors, "out:1: this looks like a plan, not an instance; are the arguments swapped?"));
}

}  // namespace
}  // namespace drover::testing
