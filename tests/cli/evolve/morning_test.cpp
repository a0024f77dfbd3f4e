#include <nlohmann/json.hpp>
#include <set>

#include "core/budget.hpp"
#include "evolve/cases/starts.hpp"
#include "evolve/store/store_file.hpp"
#include "strategies/catalogue/catalogue.hpp"
#include "strategies/language/print.hpp"
#include "tests/catch.hpp"
#include "tests/cli/program.hpp"

namespace drover::testing {
namespace {

/// Has the stored run of the first release as `run`: bred at --work 200, and far better than its start.
class MorningShell : public Shell {
 public:
  MorningShell() { std::filesystem::copy(DROVER_SOURCE_DIR "/tests/cli/evolve/format-1", folder() / "run"); }

  nlohmann::json json_of(const std::string& command) const {
    const Reply reply = run(command + " --json");
    CAPTURE(command, reply.errors);
    REQUIRE(reply.status == 0);
    return nlohmann::json::parse(reply.output);
  }

  void edit_store(const std::string& name, const std::string& sql) const {
    detail::StoreFile(folder() / name / "run.sqlite").exec(sql);
  }
};

TEST_CASE_METHOD(MorningShell, "a run's cases have names") {
  REQUIRE(run("for name in test selection worst; do drover gen --seeds run/:$name --dir $name || exit; done")
              .status == 0);
  int stored = 0;
  for (const Evaluation& evaluation : RunView(folder() / "run").full_evaluations(86)) {
    const std::uint64_t seed = evaluation.request.seed;
    if (seed < 2'000'000) continue;
    ++stored;
    CHECK(exists(folder() / (seed < 3'000'000 ? "selection" : "test") / (std::to_string(seed) + ".txt")));
  }
  CHECK(std::stoi(run("ls test/* selection/* | wc -l").output) == stored);

  const nlohmann::json worst =
      json_of("drover eval --command false --seeds run:worst")["contenders"][0]["cases"];
  const nlohmann::json reported = json_of("drover report run")["cases"];
  REQUIRE(worst.size() == 10);
  for (std::size_t i = 0; i < worst.size(); ++i) CHECK(worst[i]["seed"] == reported[i]["seed"]);
  for (const char* wrong : {"run:best", "run", "run:test --K 10"})
    CHECK(run("drover eval --seeds " + std::string(wrong)).status == 2);
  CHECK(has(run("drover eval --seeds nowhere:test").errors, "nowhere: not a run folder"));
}

TEST_CASE_METHOD(MorningShell, "the test cases of a run on files outlive the files") {
  REQUIRE(run("drover gen --seeds 0-9 --K 5 --dir in && drover evolve --dir own --inputs in --work 100 "
              "--generations 0 && mv in gone")
              .status == 0);
  std::set<std::string> expected;
  for (const InputFile& file : RunView(folder() / "own").cases().files) {
    if (file.purpose == Purpose::test) expected.insert(file.name);
  }
  const nlohmann::json cases =
      json_of("drover eval --work 100 --seeds own:test --keep kept")["contenders"][0]["cases"];
  REQUIRE(cases.size() == expected.size());
  for (const nlohmann::json& one : cases) {
    const std::string name = one["input"];
    CHECK(expected.contains(name));
    CHECK(read("kept/in/" + name) == read("gone/" + name));
  }
}

TEST_CASE_METHOD(MorningShell, "submitting is advised only on evidence at the contest's budget", "[long]") {
  REQUIRE(run("drover evolve --dir new --work 100 --population 2 --generations 0").status == 0);
  const auto advice = [&] { return json_of("drover report new")["advice"]; };
  CHECK(has(advice()["text"], "nothing new: submit the built-in champion, which 'drover emit' writes"));

  edit_store("new",
             "UPDATE run SET champion = 2, result = 2; UPDATE tests SET champion = 2, start = 1; "
             "UPDATE evaluations SET score = 100 + 3 * (candidate = 1) + seed % 2");
  CHECK(advice()["submit"] == false);
  CHECK(has(advice()["text"], "The gain holds at about 0.1 ms a case"));
  CHECK(advice()["command"] == "drover eval --pipeline champion --pipeline new --seeds new:test");
  const std::string full = " SET work = " + std::to_string(contest_work);
  edit_store("new", "UPDATE eras" + full + "; UPDATE evaluations" + full);
  CHECK(has(advice()["text"], "against the run's start"));  // It is the side for little time.
  const Tree side = drover::detail::built_in_at(contest_work, builtin_pipeline("champion").value());
  edit_store("new",
             "UPDATE candidates SET pipeline = '" + print(side, pipeline_grammar()) + "' WHERE id = 1");
  CHECK(advice()["submit"] == true);
  CHECK(has(advice()["text"], "Submit new/submission.cpp"));
  edit_store("new", "UPDATE evaluations SET score = 100 + (candidate + seed) % 2");
  CHECK(has(advice()["text"], "no clear gain"));
  edit_store("new", "UPDATE evaluations SET score = 1000000 + 120 * (candidate = 1) + seed % 2");
  CHECK(has(run("drover report new").output, "The gain is 0.012% "));

  const Reply weak_start =
      run("drover evolve --dir weak --from 'pipeline()' --work 100 --population 2 --generations 0");
  CHECK_FALSE(has(weak_start.output, "Submit"));
  CHECK(has(weak_start.output, "'drover emit'"));
  CHECK(has(weak_start.output, "drover eval --pipeline champion --pipeline weak --seeds weak:test\n"));
  CHECK(has(run("drover report run").output, "against the run's start, not the built-in champion"));
  CHECK(has(run("drover evolve --dir none --from-scratch --work 1000000 --for 10ms").output,
            "nothing to submit"));
}

TEST_CASE_METHOD(MorningShell, "the report marks a champion's failures, and ancestors that were only steps") {
  const std::string parent = std::to_string(RunView(folder() / "run").candidate(86)->parent);
  edit_store("run",
             "UPDATE evaluations SET failure = 'crashed' WHERE candidate = 86 AND seed = 3000000; "
             "DELETE FROM evaluations WHERE candidate = " +
                 parent);
  const std::string text = run("drover report run --full").output;
  for (const char* piece : {"(1 failed)", "Do not submit", "a step to #86"}) CHECK(has(text, piece));
}

TEST_CASE_METHOD(MorningShell, "runs side by side are compared only on equal terms") {
  run("cp -r run slower; cp -r run other");
  edit_store("slower", "UPDATE evaluations SET score = score + 3, microseconds = 2 * microseconds");
  edit_store("other", "UPDATE eras SET work = 300; UPDATE run SET champion = 1");
  const nlohmann::json runs = json_of("drover report run other slower")["runs"];
  CHECK(runs[1]["pairing"]["obstacle"] == "their budgets differ");
  CHECK(runs[1]["pairing"]["difference"].is_null());
  CHECK(runs[1]["pairing"]["command"] ==
        "drover eval --pipeline run:86 --pipeline other:1 --seeds other:test");
  CHECK_FALSE(runs[1]["changes"].empty());
  CHECK(runs[1]["scale"] == 1);
  CHECK(runs[2]["scale"] == 0);
  CHECK(runs[2]["pairing"]["difference"]["cases"] == 96);
  CHECK(runs[2]["pairing"]["difference"]["mean"] == 3);
  const double spent = runs[0]["progress"][0]["processor_seconds"];
  CHECK(spent > 0);
  CHECK(runs[2]["progress"][0]["processor_seconds"].get<double>() == Approx(2 * spent));
  CHECK(has(run("drover report run slower").output, "+3.00 to +3.00  worse"));
}

TEST_CASE_METHOD(MorningShell, "a run's ablation path leads from its start to its champion, at its budget") {
  const nlohmann::json path = json_of("drover eval --ablation-path --pipeline run --seeds 0 --K 10");
  CHECK(path["work"] == 200);
  const nlohmann::json ends =
      json_of("drover eval --pipeline run:1 --pipeline run --seeds 0 --K 10 --work 200")["contenders"];
  CHECK(path["contenders"].front()["pipeline"] == ends[0]["pipeline"]);
  CHECK(path["contenders"].back()["pipeline"] == ends[1]["pipeline"]);
  CHECK(path["contenders"].back()["cases"][0]["score"] == ends[1]["cases"][0]["score"]);
}

}  // namespace
}  // namespace drover::testing
