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

TEST_CASE_METHOD(KeepShell, "a mean says how many failures it leaves out") {
  const std::string options = "--inputs in --command 'cat 2.txt'" + half_sound;
  const std::string text = eval(options).output;
  CAPTURE(text);
  CHECK(has(text.substr(0, text.find("Mean score")), "1.0 (1 failed)"));
  CHECK(has(text.substr(text.find("Mean score")), "1.0 (1 failed)"));
  CHECK(has(text, "-1.00 (on the 1 that both solved)"));
  CHECK(has(text, "too close to call (too few cases; failures: 1 against 0)"));
  const auto summary =
      nlohmann::json::parse(eval(options + " --json").output)["contenders"][1]["summary"]["all"];
  CHECK(summary.at("mean_leaves_out") == 1);
  CHECK(summary.at("mean_of_all").is_null());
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

TEST_CASE_METHOD(KeepShell, "eval --csv marks as text what looks like a date or a time, and no other name") {
  const std::vector<std::string> dates{"MAR1",   "SEPT2",   "1-Mar",  "Mar 1",
                                       "1AM",    "1:30 pm", "3月1日", "三月一日",
                                       "R7.3.1", "1. März", "１２",   "2025-03-01T10:00Z"};
  const std::vector<std::string> names{"v2", "r2", "run1", "marathon1", "march", "試験"};
  std::string options = "--inputs in --csv";
  for (const auto& list : {dates, names}) {
    for (const std::string& name : list) options += " --command " + shell_word(name);
  }
  const std::string table = eval(options).output;
  CAPTURE(table);
  for (const std::string& date : dates) CHECK(has(table, "\n\"'" + date + "\","));
  for (const std::string& name : names) CHECK(has(table, "\n\"" + name + "\","));
}

TEST_CASE_METHOD(KeepShell, "a kept folder that is moved is followed, and one that is removed stops eval") {
  const auto keep_despite = [this](const std::string& change) {
    return eval("--inputs in --keep kept --command 'test -e changed || { " + change +
                "; mkdir -p kept; : >changed; }; cat 1.txt'");
  };
  const Reply moved = keep_despite("mv kept moved");
  CHECK(moved.status == 0);
  CHECK(has(moved.errors, "moved/index.html"));
  CHECK(run("ls -A kept; cat moved/1-*/out/b.txt; rm changed").output == read("1.txt"));
  CHECK(
      has(eval("--command 'mv moved again; cat 2.txt' --kept moved --csv").output, "\"in/b.txt\",2,0,1,1,"));
  for (const char* removal : {"rm -r kept", "rm -r kept/*"}) {
    const Reply removed = keep_despite(removal);
    CHECK(removed.status == 1);
    CHECK(has(removed.errors, "was removed while it was in use"));
    CHECK(run("ls -A kept; rm changed").output.empty());
  }
}

TEST_CASE_METHOD(KeepShell, "of the evals that start together on one folder, one keeps its files there") {
  const Reply reply =
      run("for round in 1 2 3 4 5; do for plan in 1 2 200; do\n"
          "{ drover eval --inputs in --time-limit 1m --command \"cat $plan.txt\" --keep k$round >/dev/null "
          "&& echo kept; } &\n"
          "done; wait; done; ls -d k?/* | wc -l; cat k?/kept.jsonl | wc -l");
  CHECK(reply.output == "kept\nkept\nkept\nkept\nkept\n25\n15\n");
}

TEST_CASE_METHOD(KeepShell, "a journal of format 1 is read, and written again as it was") {
  const std::string head =
      R"({"version":1,"inputs":"in","contenders":[{"name":"x","folder":"1-x","pipeline":"","budget":"","time_limit_seconds":2.0}]})";
  const std::string entry =
      R"({"contender":0,"case":0,"file":"a.txt","seed":null,"input":"in/a.txt","score":0,"seconds":2.5,"peak_memory_mib":3.0,"failure":"time-out","cause":"more than 2 s"})";
  write("kept.jsonl", head + "\n" + entry + "\n");
  REQUIRE(eval("--kept . --keep again").status == 0);
  CHECK(run("sed 's/\\.: x/x/' again/kept.jsonl").output == read("kept.jsonl"));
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
  CHECK(has(eval("--pipeline moved:1 --command 'cat 1.txt'").output, "+50.00%"));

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
