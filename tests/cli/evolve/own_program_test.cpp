#include <boost/algorithm/string/replace.hpp>
#include <nlohmann/json.hpp>

#include "tests/catch.hpp"
#include "tests/cli/evolve/scripts.hpp"
#include "tests/cli/program.hpp"

namespace drover::testing {
namespace {

/// Its cost is least at a reach of 40. It prints the cost, and on standard error a score that falls with it.
const std::string reaching_source =
    "#include <cstdio>\r\n#include \"lib/base.h\"\r\n"
    "constexpr int reach = 6;  // drover: 3 to 200 // \x95\xc7\r\n"
    "const double idle = 1e-7;  // drover: 1e-9 to 1e9, log\r\n"
    "int main() {\r\n  long n = 0;\r\n  if (std::scanf(\"%ld\", &n) != 1 || n == 13) return 9;\r\n"
    "  const long cost = base + n + (reach - 40) * (reach - 40) + (idle < 0);\r\n"
    "  std::printf(\"%ld\\n\", cost);\r\n  std::fprintf(stderr, \"Score = %ld\\n\", 4000000000000000000 / "
    "cost);\r\n}\r\n";

struct ProgramShell : Shell {
  ProgramShell() {
    run("mkdir in lib; for n in $(seq 20); do echo $n >in/$n.txt; done; echo 'const long base = 100;' "
        ">lib/base.h");
    write("it's main.cpp", reaching_source);
    write("my vis", "#!/bin/sh\nmkdir only-once && read cost <\"$2\" && echo Score = $cost\n");
    write("tester", "#!/bin/sh\necho Score = $(\"$1\" 2>/dev/null || echo 0) >&2\n");
    run("chmod +x 'my vis' tester");
  }

  Reply evolve(const std::string& options) const {
    return run("drover evolve --source \"it's main.cpp\" --inputs in --time-limit 1m --population 4 " +
               options);
  }
  nlohmann::json json_of(const std::string& command) const {
    return nlohmann::json::parse(run(command + " --json").output);
  }
  int reach_in(const std::string& folder) const {
    return std::stoi(json_of("drover report " + folder)["marks"][0]["result"].get<std::string>());
  }
};

}  // namespace

TEST_CASE_METHOD(ProgramShell,
                 "evolve tunes a marked file under each kind of judge, and writes only its values") {
  const std::string judge = GENERATE("--scorer \"'./my vis' {input} {output}\"", "--self-scored --maximize",
                                     "--tester './tester {program}'");
  write("lib/log", "");
  const Reply reply =
      evolve("--dir run --generations 3 --vary reach --compile 'echo >>lib/log; g++ {source} -o {program}' " +
             judge);
  INFO(reply.errors);
  REQUIRE(reply.status == 0);
  const int reach = reach_in("run");
  CHECK(std::abs(reach - 40) < 8);
  CHECK(read("run/submission.cpp") ==
        boost::replace_first_copy(reaching_source, "= 6;", "= " + std::to_string(reach) + ";"));
  CHECK(read("it's main.cpp") == reaching_source);
  CHECK(read("lib/log") == "\n\n\n");  // The tunable copy, the original and the result.
  CHECK(run("drover show --pipeline run:1").output == reaching_source);
  CHECK(has(run("drover report run").output, "reach     3  6"));

  run("cp run/submission.cpp new.cpp");
  const auto compared =
      json_of("drover eval --source \"it's main.cpp\" --source new.cpp --inputs in --time-limit 1m " + judge);
  CHECK(compared["contenders"][1]["summary"]["all"]["difference"]["verdict"] == "better");
  CHECK(compared["contenders"][1]["summary"]["all"]["failures"] == 1);
  CHECK(compared["contenders"][1]["cases"][0]["K"].is_null());
}

TEST_CASE_METHOD(ProgramShell,
                 "a program's run is the same for any jobs and after a kill, and leaves nothing behind") {
  const std::string options = " --self-scored --maximize --generations 8";
  REQUIRE(evolve("--dir one -j1" + options).status == 0);
  const Reply reply = run(
      process_functions + "mkdir tmp; export TMPDIR=$PWD/tmp\n" +
      "drover evolve --dir two --source \"it's main.cpp\" --inputs in --time-limit 1m --population 4 -j3" +
      options +
      " 2>log & await grep -q '^generation 1' log; kill -KILL $!; wait\n"
      "is_clean() { [ -z \"$(ls tmp)\" ]; }; await is_clean\n"
      "rm -r in \"it's main.cpp\"; drover evolve --dir two --generations 8 -j2 && is_clean");
  INFO(reply.errors);
  REQUIRE(reply.status == 0);
  CHECK(read("one/submission.cpp") == read("two/submission.cpp"));
  CHECK(read("one/submission.cpp") != reaching_source);
}

TEST_CASE_METHOD(ProgramShell,
                 "an edit of the source or of its header begins an era, and values carry over by name") {
  REQUIRE(evolve("--dir run --self-scored --maximize --generations 3").status == 0);
  const int reach = reach_in("run");
  const std::string edited = "int extra = 1;  // drover: 1, 2\r\n" + reaching_source;
  write("it's main.cpp", edited);
  CHECK(has(run("drover evolve --dir run --generations 3").errors, "a new era"));
  CHECK(json_of("drover report run")["marks"][1]["result"] == std::to_string(reach));
  CHECK(read("run/submission.cpp").starts_with("int extra = 1;"));
  CHECK_FALSE(has(run("drover evolve --dir run --generations 3").errors, "a new era"));
  CHECK(has(run("echo >>lib/base.h; drover evolve --dir run --generations 3").errors, "a new era"));
  CHECK(has(run("drover evolve --dir run --source run/submission.cpp").errors, "the run writes this file"));
}

TEST_CASE_METHOD(ProgramShell, "the result stays the original while only the tunable copy gains") {
  write("it's main.cpp", R"(#include <cstdio>
#include <cstdlib>
int main() {
  const int reach = 6;  // drover: 3 to 200
  std::fprintf(stderr, "Score = %d\n", *std::getenv("DROVER_VALUES") ? 1000 - reach : 1000 + reach);
})");
  const Reply reply = evolve("--dir run --self-scored --generations 2");
  CHECK(has(reply.errors, "the result stands"));
  CHECK(json_of("drover report run")["marks"][0]["end"] != "6");
  CHECK(read("run/submission.cpp") == read("it's main.cpp"));
}

TEST_CASE_METHOD(ProgramShell, "a program that cannot be bred is refused with the cause, and leaves no run") {
  const auto [addition, options, cause] = GENERATE(table<std::string, std::string, std::string>({
      {"int table[reach];", "--self-scored", "main.cpp:3: 'reach' cannot be marked"},
      {"static_assert(idle > 0 || 1); int oops(", "--self-scored", "does not compile"},
      {"", "--scorer 'echo no such tool >&2; exit 1'", "no such tool"},
      {"", "--self-scored --vary raech", "did you mean 'reach'"},
      {"", "--self-scored --work 100", "--work"},
      {"", "--tester ./tester", "{program}"},
  }));
  write("it's main.cpp", reaching_source + addition);
  const Reply reply = evolve("--dir run --generations 1 " + options);
  CHECK(reply.status != 0);
  CHECK_THAT(reply.errors, Catch::Contains(cause) && !Catch::Contains(" | "));
  CHECK_FALSE(exists(folder() / "run"));
}

TEST_CASE_METHOD(ProgramShell, "readers of a program's run start none of its commands") {
  write("lib/log", "");
  REQUIRE(evolve("--dir run --generations 0 --compile 'echo >>lib/log; g++ {source} -o {program}' --scorer "
                 "'echo >>lib/log; echo Score = 5'")
              .status == 0);
  const std::string log = read("lib/log");
  const Reply reply =
      run("drover copy run twin && drover report run --full --html a.html && drover report run twin && "
          "drover show --pipeline run");
  CHECK(reply.status == 0);
  CHECK(has(run("drover emit --pipeline run").errors, "breeds a program"));
  CHECK(read("lib/log") == log);
}

TEST_CASE("With only --source, evolve breeds a solver of drover's own contest") {
  const Shell shell;
  shell.write("main.cpp", R"(#include <cstdio>
int main() {
  int n, k;
  if (std::scanf("%d %d", &n, &k) != 2) return 1;
  for (int row = 0; row < 2 * n - 1; ++row) std::printf("%0*d\n", row < n ? n - 1 : n, 0);
  for (int robot = 0; robot < k; ++robot) std::puts("0");
  const int waste = 25;  // drover: 0 to 30
  for (int step = 0; step < waste; ++step) std::puts("g 0 U");
})");
  const Reply reply =
      shell.run("drover evolve --dir run --source main.cpp --time-limit 1m --population 4 --generations 3");
  INFO(reply.errors);
  CHECK(reply.status == 0);
  CHECK(has(reply.output, "Submit run/submission.cpp"));
}

}  // namespace drover::testing
