#include <nlohmann/json.hpp>

#include "tests/catch.hpp"
#include "tests/cli/tiny_case.hpp"

namespace drover::testing {
namespace {

/// Also has in/b.txt, another instance on which the plans score the same.
class KeepShell : public TinyShell {
 public:
  KeepShell() { write("in/b.txt", "3 2\n1 0 0 0\n1 2 0 2\n00\n00\n00\n000\n000\n"); }

  Reply eval(const std::string& options) const {
    return run("drover eval --jobs 1 --time-limit 1m " + options);
  }

  /// Solves in/a.txt in one command, and crashes on in/b.txt.
  const std::string half_sound = " --command 'grep -q \"^2 0\" && cat 1.txt'";
};

TEST_CASE_METHOD(KeepShell, "a contender that fails never looks better") {
  const std::string options = "--inputs in --command 'cat 2.txt'" + half_sound;
  const std::string text = eval(options).output;
  CAPTURE(text);
  CHECK(has(text.substr(0, text.find("Mean score")), "1.0 (1 failed)"));
  CHECK(has(text.substr(text.find("Mean score")), "1.0 (1 failed)"));
  CHECK(has(text, "-1.00 (on the 1 that both solved)"));
  CHECK(has(text, "worse (failures: 1 against 0)"));
  const auto summary =
      nlohmann::json::parse(eval(options + " --json").output)["contenders"][1]["summary"]["all"];
  CHECK(summary.at("mean_leaves_out") == 1);
  CHECK(summary.at("mean_of_all").is_null());
  CHECK(summary.at("difference").at("verdict") == "worse");
  CHECK(has(eval("--inputs in" + half_sound + " --command 'cat 2.txt'").output,
            "better (failures: 0 against 1)"));
  CHECK(has(eval("--inputs in --command 'cat 2.txt' --command 'cat 2.txt'").output, "too close to call"));
}

TEST_CASE_METHOD(KeepShell, "eval --csv has a row for each contender and case, and names stay text") {
  run("mv in '=in'; mv =in/b.txt '=in/b\",\n.txt'");
  const Reply reply = eval("--inputs =in --csv --command 'cat 2.txt' --command ' @x' --command 1e5");
  CAPTURE(reply.output);
  CHECK(reply.output.starts_with(
      "contender,case,K,W,bound,score,seconds,failure,cause\n\"cat 2.txt\",\"'=in/a.txt\",2,0,1,2,"));
  CHECK(has(reply.output, "\n\"' @x\",\"'=in/b\"\",\n.txt\",2,0,1,,"));
  CHECK(has(reply.output, "\n\"'1e5\","));
  CHECK(has(reply.output, ",crash,\"exit status 127"));
}

TEST_CASE_METHOD(KeepShell, "eval --keep writes plain files, and overwrites nothing") {
  const std::string options = "--inputs in --command 'cat 2.txt; seq 30000 >&2' --keep ";
  REQUIRE(eval(options + ".").status == 0);
  CHECK(read("in-2/a.txt") == tiny_instance);
  CHECK(read("1-cat-2-txt-seq-30000-2/out/b.txt") == read("2.txt"));
  CHECK(run("seq 30000 | cmp - 1-*/err/a.txt").status == 0);

  const std::string index = read("index.html");
  CHECK(has(eval(options + ".").errors, "an earlier eval is kept here"));
  CHECK((read("index.html") == index));
  run("mkdir site; echo mine >site/index.html");
  CHECK(eval(options + "site").status == 1);
  CHECK(run("ls site; cat site/*").output == "index.html\nmine\n");
}

TEST_CASE_METHOD(KeepShell, "a kept folder contends without a rerun, on cases matched by content") {
  REQUIRE(eval("--inputs in --keep old --command 'echo >>runs; cat 2.txt'" + half_sound).status == 0);
  run("mkdir new; sed 's/$/\\r/' in/a.txt >new/z.txt; cp in/b.txt new/a.txt; drover gen --seed 0 "
      ">new/other.txt; mv old moved");
  const Reply reply = eval("--inputs new --json --kept moved --command 'cat 1.txt' --keep again");
  CHECK(has(reply.errors, "only 2 of the 3 cases"));
  const auto all = nlohmann::json::parse(reply.output)["contenders"];
  CHECK(all[0]["summary"]["all"]["mean"] == 2);
  CHECK(all[1]["cases"][0]["failure"] == "crash");
  CHECK(all[1]["cases"][1]["score"] == 1);
  CHECK(read("runs") == "\n\n");
  CHECK(run("cmp 2.txt again/1-*/out/z.txt").status == 0);
  CHECK(has(eval("--pipeline moved:1 --command 'cat 1.txt'").output, "-1.00 to -1.00  better"));

  CHECK(has(eval("--kept moved --seeds 1").errors, "none of these cases"));
  CHECK(has(eval("--kept moved:3").errors, "none is number 3"));
  run("rm moved/1-*/out/a.txt");
  CHECK(has(eval("--kept moved").errors, "out/a.txt: this kept plan is gone"));
  run("echo nonsense >>moved/kept.jsonl");
  CHECK(has(eval("--kept moved").errors, "moved/kept.jsonl:6: "));
  run("sed -i '1s/\"version\":1/\"version\":2/' moved/kept.jsonl");
  CHECK(has(eval("--kept moved").errors, "use a newer drover"));
}

TEST_CASE_METHOD(KeepShell, "an interrupted eval keeps what it finished, and no more") {
  const std::string signal = GENERATE("TERM", "KILL");
  const Reply reply = eval("--inputs in --keep old --command 'grep -q \"^2 0\" && cat 1.txt || { kill -" +
                           signal + " $PPID; sleep 30; }'");
  CHECK(reply.status > 128);
  CHECK(has(read("old/index.html"), R"("names":["in/a.txt"])"));
  run("printf '{\"conten' >>old/kept.jsonl");
  const auto cases = nlohmann::json::parse(eval("--kept old --json").output)["contenders"][0]["cases"];
  REQUIRE(cases.size() == 1);
  CHECK(cases[0]["score"] == 1);
}

}  // namespace
}  // namespace drover::testing
