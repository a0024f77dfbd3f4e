#include <nlohmann/json.hpp>
#include <set>

#include "core/bound.hpp"
#include "core/generator.hpp"
#include "core/simulator.hpp"
#include "strategies/catalogue/catalogue.hpp"
#include "strategies/catalogue/interpreter.hpp"
#include "support/shell_word.hpp"
#include "tests/catch.hpp"
#include "tests/cli/tiny_case.hpp"

namespace drover::testing {
namespace {

class EvalShell : public TinyShell {
 public:
  nlohmann::json contenders(const std::string& options) const {
    const Reply reply = run("drover eval --json " + options);
    CAPTURE(reply.errors);
    REQUIRE(reply.status == 0);
    return nlohmann::json::parse(reply.output)["contenders"];
  }

  nlohmann::json only_case(const std::string& command, const std::string& options = "--time-limit 1m") const {
    return contenders("--inputs in " + options + " --command " + shell_word(command))[0]["cases"][0];
  }

  /// Whether the process whose id is in the file ends soon. One that nobody reaps has ended too.
  bool ends(const std::string& file) const {
    return run("test -s " + file +
               " || exit 1; for try in $(seq 200); do\n"
               "grep -qs '^State:.[^Z]' /proc/$(cat " +
               file + ")/status || exit 0; sleep 0.05; done; exit 1")
               .status == 0;
  }
};

TEST_CASE_METHOD(EvalShell, "eval reports each case of a pipeline, for any number of jobs") {
  const nlohmann::json cases =
      contenders("--pipeline baseline --work 2000 --rng-seed 7 --seeds 102,100 --jobs " +
                 std::to_string(GENERATE(1, 3)))[0]["cases"];
  REQUIRE(cases.size() == 2);
  CHECK(cases[0]["seed"] == 102);
  for (const nlohmann::json& entry : cases) {
    const Instance instance = generate(entry["seed"]);
    const Verdict verdict =
        judge(instance, run_pipeline(*builtin_pipeline("baseline"), instance, Budget::of_work(2000), 7).plan);
    CHECK(entry["K"] == instance.robot_count());
    CHECK(entry["W"] == count_segments(instance.walls));
    CHECK(entry["bound"] == lower_bound(instance));
    CHECK(entry["score"] == verdict.score);
    CHECK(entry["robots_off_target"] == verdict.robots_off_target);
    CHECK(entry["seconds"] > 0);
    CHECK(entry["peak_memory_mib"] > 0);
  }
}

TEST_CASE_METHOD(EvalShell, "eval scores as the contest does, and pairs the differences") {
  // The second contender scores 1, 2 and 200 in turn, and then fails.
  run("for name in b c d; do cp in/a.txt in/$name.txt; done; mkdir turns; cp 1.txt 2.txt 200.txt turns");
  write("in_turn", "for plan in turns/*; do cat $plan && rm $plan; exit; done");
  const nlohmann::json all =
      contenders("--inputs in --jobs 1 --time-limit 1m --command 'cat 2.txt' --command 'sh in_turn'");
  const nlohmann::json& steady = all[0]["summary"]["all"];
  const nlohmann::json& varied = all[1]["summary"]["all"];
  CHECK(all[0]["cases"][0]["relative_score"] == 500'000'000);
  CHECK(all[1]["cases"][3]["score"].is_null());
  CHECK(steady["relative_score"].get<double>() == Approx((0.5 + 1 + 1 + 1) / 4));
  CHECK(varied["relative_score"].get<double>() == Approx((1 + 1 + 0.01 + 0) / 4));
  CHECK(varied["bound_share"].get<double>() == Approx((1 + 0.5 + 0.005 + 0) / 4));
  CHECK(varied["mean"].get<double>() == Approx(203.0 / 3));
  CHECK(steady["wins"] == 2);
  CHECK(varied["wins"] == 1);
  CHECK(varied["ties"] == 1);
  CHECK(varied["failures"] == 1);
  CHECK(varied["robots_off_target"] == 2);
  // -1, 0 and 198 have a standard error of 66.167, and Student's t for two degrees of freedom is 4.3027.
  CHECK(varied["difference"]["cases"] == 3);
  CHECK(varied["difference"]["high"].get<double>() == Approx(197.0 / 3 + 4.3027 * 66.167).margin(0.02));
  CHECK(all[1]["summary"]["K 1-9"] == varied);
  CHECK(all[1]["summary"]["W 0"] == varied);
}

TEST_CASE_METHOD(EvalShell, "eval names each failure") {
  const auto [command, failure, cause] = GENERATE(table<std::string, std::string, std::string>({
      {"cat 1.txt; echo out of ideas >&2; exit 3", "crash", "exit status 3: out of ideas"},
      {"kill -TERM $$", "crash", "signal 15"},
      {"printf '\\377\"' >&2; ./missing", "crash", "exit status 127"},
      {"yes", "output flood", "more than 16 MiB"},
      {"yes >&2", "output flood", "more than 16 MiB"},
      {"dd if=/dev/zero of=/dev/null bs=1030M count=1", "memory limit", "more than 1024 MiB"},
      {"true", "illegal plan", "the file is empty"},
      {"cat 1.txt; echo g 2 U", "illegal plan", "output:8:3: "},
      {"printf '\\357\\273\\277'; cat 1.txt", "illegal plan", "the judge rejects a byte-order mark"},
  }));
  const nlohmann::json entry = only_case(command);
  CAPTURE(entry);
  CHECK(entry["failure"] == failure);
  CHECK(has(entry["cause"], cause));
  CHECK(entry["relative_score"] == 0);
}

TEST_CASE_METHOD(EvalShell, "a time-out ends the whole process group") {
  const nlohmann::json entry = only_case("sleep 100 & echo $! >child; cat 1.txt; wait", "");
  CHECK(entry["failure"] == "time-out");
  CHECK(entry["cause"] == "more than 2 s");
  CHECK(ends("child"));
}

TEST_CASE_METHOD(EvalShell, "what a finished program leaves running is ended, and not waited for") {
  CHECK(only_case("sleep 100 & echo $! >child; cat 1.txt")["score"] == 1);
  CHECK(ends("child"));
}

TEST_CASE_METHOD(EvalShell, "a signal ends eval and the programs under test") {
  const Reply reply =
      run("drover eval --seeds 0-9 --time-limit 1m --command 'sleep 100 & echo $! >child; wait' &\n"
          "for try in $(seq 600); do test -s child && break; sleep 0.05; done; kill -TERM $!; wait $!");
  CHECK(reply.status == 128 + 15);
  CHECK(reply.output.empty());
  CHECK(ends("child"));
}

TEST_CASE_METHOD(EvalShell, "the programs under test end even if eval is killed outright") {
  run("drover eval --seeds 0 --time-limit 1m --command 'echo $$ >shell; sleep 30 & echo $! >child; wait' &\n"
      "for try in $(seq 600); do test -s child && break; sleep 0.05; done; kill -KILL $!");
  CHECK(ends("shell"));
  CHECK(ends("child"));
}

TEST_CASE_METHOD(EvalShell, "a signal leaves the results of the cases that are done") {
  const auto [format, piece] = GENERATE(table<std::string, std::string>({
      {"", "Interrupted after 1 of 2 cases."},
      {"--csv", "\"in/a.txt\",2,0,1,1,"},
      {"--json", "\"score\": 1,"},
      {"--keep kept", "Interrupted after 1 of 2 cases."},
  }));
  const Reply reply = run("cp in/a.txt in/b.txt; drover eval --inputs in --jobs 1 --time-limit 1m " + format +
                          " --command 'mkdir first && cat 1.txt || { kill -TERM $PPID; sleep 30; }'");
  CHECK(reply.status == 128 + 15);
  CHECK(has(reply.output, piece));
  CHECK_FALSE(has(reply.output, "b.txt"));
}

TEST_CASE_METHOD(EvalShell, "a case that ran while eval was stopped or suspended is run again") {
  // A suspend is a pause that no signal tells of.
  const auto [prefix, pause] =
      GENERATE(table<std::string, std::string>({{"", "0.1"}, {"env --block-signal=CONT ", "1.2"}}));
  write("pauses", "mkdir first || exec cat 1.txt; kill -STOP $1; sleep " + pause +
                      "; kill -CONT $1; sleep 1; cat 2.txt");
  const Reply reply =
      run(prefix + "drover eval --inputs in --time-limit 1m --csv --command 'sh pauses $PPID'");
  CHECK(has(reply.output, "\"in/a.txt\",2,0,1,1,"));
}

TEST_CASE_METHOD(EvalShell, "a program's stack is as large as the memory limit, or as the system allows") {
  const std::string command =
      "drover eval --inputs in --time-limit 1m --command 'ulimit -s >stack; cat 1.txt'";
  if (run("ulimit -Ss 1048576").status == 0) {
    CHECK(run("ulimit -Ss 8192; " + command).errors.empty());
    CHECK(read("stack") == "1048576\n");
  }
  CHECK(has(run("ulimit -Ss 4096; ulimit -Hs 8192; " + command).errors, "limits the stack to 8 MiB"));
  CHECK(read("stack") == "8192\n");
}

TEST_CASE_METHOD(EvalShell, "eval's own memory does not count toward a program's peak") {
  // So many cases take eval tens of megabytes. It is stopped after the first.
  const Reply reply =
      run("drover eval --seeds 0-199999 --jobs 1 --time-limit 1m --json "
          "--command 'test -e first && kill -TERM $PPID && sleep 30; : >first'");
  CHECK(nlohmann::json::parse(reply.output)["contenders"][0]["cases"][0]["peak_memory_mib"].get<double>() <
        12);
}

TEST_CASE_METHOD(EvalShell, "what a program writes needs no room on a disk") {
  const Reply reply =
      run("ulimit -f 4; TMPDIR=/missing drover eval --inputs in --time-limit 1m --csv "
          "--command 'seq 9999 >&2 && cat 1.txt'");
  CHECK(has(reply.output, "\"in/a.txt\",2,0,1,1,"));
}

TEST_CASE_METHOD(EvalShell, "the tables name the contenders, the splits and the failures") {
  run("cp in/a.txt in/b.txt");
  const Reply reply =
      run("drover eval --inputs in --jobs 4096 --time-limit 1m --command 'cat 2.txt' --command 'cat 1.txt' "
          "--command false");
  CAPTURE(reply.output);
  for (const char* piece : {"1 cat 2.txt", "50.00%", "K 1-9", "W 0", "-  too close to call (too few cases)",
                            "in/b.txt: crash: exit status 1"}) {
    CHECK(has(reply.output, piece));
  }
  CHECK(has(reply.errors, "warning: 4096 jobs outnumber the"));
}

TEST_CASE_METHOD(EvalShell, "a bad input stops eval before any program runs") {
  write("in/z.txt", "3 2\n");
  const Reply reply = run("drover eval --inputs in --command 'touch ran'");
  CHECK(reply.status == 1);
  CHECK(has(reply.errors, "in/z.txt:1: the file ends before"));
  CHECK_FALSE(exists(folder() / "ran"));
}

TEST_CASE_METHOD(EvalShell, "ablation runs distinct working pipelines, among them each side of a branch") {
  write("in/b.txt", "2 1\n0 0 1 1\n0\n0\n00\n");
  const nlohmann::json all = contenders(
      "--ablate --inputs in --work 100 --pipeline 'if(robots > 1, pipeline(schedule = spiral(), "
      "improve = [trim()]), pipeline(schedule = spiral(), improve = []))'");
  std::set<std::string> pipelines;
  for (const nlohmann::json& contender : all) {
    pipelines.insert(contender["pipeline"].get<std::string>());
    CHECK(contender["summary"]["all"]["failures"] == 0);
  }
  CHECK(pipelines.size() == all.size());
  CHECK(all.at(1)["name"] == "robots > 1 always");
  CHECK(all.at(2)["name"] == "robots > 1 never");
  CHECK_FALSE(has(all[1]["pipeline"], "improve = []"));
  CHECK(has(all[2]["pipeline"], "improve = []"));
}

TEST_CASE_METHOD(EvalShell, "ablation leaves out the branches that no case takes, at any depth") {
  write("in/b.txt", "2 1\n0 0 1 1\n0\n0\n00\n");
  const std::string pipeline =
      "if(budget > 1, pipeline(groups = kmeans()), pipeline(schedule = spiral(), "
      "order = by(if(robots > 9, rim, if(distance > 2, detour, crowding))), "
      "improve = if(robots > 1, if(robots > 1.5, [trim()], [regroup()]), [])))";
  std::string names;
  for (const nlohmann::json& contender :
       contenders("--ablate --inputs in --work 100 --pipeline '" + pipeline + "'"))
    names += contender["name"] == pipeline ? "" : contender["name"].get<std::string>() + "\n";
  CAPTURE(names);
  for (const char* row : {"robots > 1 never", "distance > 2 always", "without trim"}) CHECK(has(names, row));
  for (const char* row : {"budget", "kmeans", "robots > 9", "robots > 1.5", "regroup"})
    CHECK_FALSE(has(names, row));
}

TEST_CASE_METHOD(EvalShell, "ablation allows for the number of its verdicts, and says so") {
  const std::string options = " --seeds 100-105 --K 30 --work 2000";
  const Reply reply =
      run("drover eval --json --ablate --pipeline 'pipeline(schedule = spiral(runs = 4, slack = 0), improve "
          "= [])'" +
          options);
  const nlohmann::json result = nlohmann::json::parse(reply.output);
  CHECK(has(result["notes"].dump(), "Holm"));
  // Six cases can carry one verdict, but not one among several.
  nlohmann::json clearest = result["contenders"][1];
  const auto difference = [](const nlohmann::json& row) { return row["summary"]["all"]["difference"]; };
  for (const nlohmann::json& row : result["contenders"]) {
    if (difference(row).is_null()) continue;
    CHECK(difference(row)["verdict"] == "too close to call");
    if (difference(row)["p_value"] < difference(clearest)["p_value"]) clearest = row;
  }
  const nlohmann::json alone =
      difference(contenders("--pipeline " + shell_word(result["contenders"][0]["pipeline"]) + " --pipeline " +
                            shell_word(clearest["pipeline"]) + options)[1]);
  CHECK(alone["verdict"] != "too close to call");
  CHECK(difference(clearest)["p_value"].get<double>() ==
        Approx(alone["p_value"].get<double>() * static_cast<double>(result["contenders"].size() - 1)));
}

TEST_CASE_METHOD(EvalShell, "a verdict follows the relative score, in every split, and the table shows why") {
  // The second contender is twice as good on 19 cases, and fails on one.
  run("for name in $(seq 19); do cp in/a.txt in/$name.txt; done");
  const std::string options =
      "--inputs in --jobs 1 --time-limit 1m --command 'cat 2.txt' --command 'rmdir first || cat 1.txt'";
  const std::string text = run("mkdir first; drover eval " + options + "; mkdir first").output;
  CAPTURE(text);
  CHECK(has(text, "+42.50%  <0.001  -1.00 (on the 19 that both solved)"));
  CHECK(has(text, "better (failures: 1 against 0)"));
  const nlohmann::json splits = contenders(options)[1]["summary"];
  CHECK(splits.size() == 3);
  for (const nlohmann::json& split : splits) {
    CHECK(split["difference"]["verdict"] == "better");
    CHECK(split["difference"]["lead"].get<double>() == Approx(0.425));
    CHECK(split["difference"]["mean"] == -1);
    CHECK(split["difference"]["gain"]["mean"] == 0.5);
  }
}

TEST_CASE_METHOD(EvalShell, "two cases that agree give no verdict and no interval") {
  run("cp in/a.txt in/b.txt");
  const nlohmann::json difference = contenders(
      "--inputs in --time-limit 1m --command 'cat 2.txt' --command 'cat 1.txt'")[1]["summary"]["all"]
                                                                                ["difference"];
  CHECK(difference["verdict"] == "too close to call");
  CHECK(difference["low"].is_null());
  CHECK(difference["gain"]["high"].is_null());
}

TEST_CASE_METHOD(EvalShell, "ablation drops each term of a formula") {
  std::string names;
  for (const nlohmann::json& contender :
       contenders("--ablate --inputs in --work 1 --pipeline 'pipeline(order = by(rim - 2 * detour + "
                  "crowding), schedule = spiral(), improve = [])'"))
    names += contender["name"].get<std::string>() + "\n";
  for (const char* term : {"key: without rim\n", "key: without -(2 * detour)\n", "key: without crowding\n"})
    CHECK(has(names, term));
}

}  // namespace
}  // namespace drover::testing
