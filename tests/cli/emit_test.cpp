#include "tests/catch.hpp"
#include "tests/cli/program.hpp"

namespace drover::testing {
namespace {

/// Makes `./compiler`, which notes its arguments and "compiles" to a script with `body`.
void write_compiler(const Shell& shell, const std::string& body) {
  shell.write("program", "#!/bin/sh\n" + body + "\n");
  shell.write("compiler",
              "#!/bin/sh\n[ $1 = --version ] && exit\necho \"$@\" >> arguments\nfor last; do :; done\ncp "
              "program \"$last\"\n");
  shell.run("chmod +x program compiler");
}

TEST_CASE("emit writes the same submission to standard output and to a file") {
  const Shell shell;
  const Reply reply = shell.run("drover emit --time 50ms && drover emit --time 50ms -o 'a b/main.cpp'");
  CHECK(reply.status == 0);
  CHECK(has(reply.output, "milliseconds(50)"));
  CHECK(reply.output == shell.read("a b/main.cpp"));
  CHECK(has(shell.run("drover emit --time 2s").errors, "only 2 s"));
}

TEST_CASE("emit leaves the old file alone if the pipeline is faulty") {
  const Shell shell;
  shell.write("main.cpp", "old");
  const Reply reply = shell.run("drover emit --pipeline 'pipelin()' -o main.cpp");
  CHECK(reply.status == 1);
  CHECK(has(reply.errors, "1:1: unknown solver 'pipelin'; did you mean 'pipeline'?"));
  CHECK(shell.read("main.cpp") == "old");
  CHECK(shell.run("drover emit --seeds 1").status == 2);
}

TEST_CASE("emit --check compiles with the judge's flags and scores the program") {
  const Shell shell;
  write_compiler(shell, "exec drover solve --work 1");
  const Reply reply =
      shell.run("mkdir tmp && TMPDIR=$PWD/tmp CXX=./compiler drover emit --check --seeds 100");
  CHECK(reply.status == 0);
  CHECK(has(reply.output, "submission"));
  CHECK_FALSE(has(reply.output, "#include"));
  CHECK(
      has(shell.read("arguments"), "-std=gnu++20 -O2 -Wall -Wextra -march=native -DONLINE_JUDGE -DATCODER"));
  CHECK(std::filesystem::is_empty(shell.folder() / "tmp"));
}

TEST_CASE("emit --check adds the judge's flags of 2025 where the compiler knows them") {
  const Shell shell;
  write_compiler(shell, "exec drover solve --work 1");
  shell.write("older", "case $* in *-ftrivial-auto-var-init*) exit 1 ;; esac\nexec ./compiler \"$@\"\n");
  const Reply newer = shell.run("CXX=./compiler drover emit --check --seeds 100");
  CHECK(has(newer.errors, "-std=gnu++23 -O2"));
  CHECK(shell.run("grep 'gnu++23.*-ftrivial-auto-var-init=zero.*/submission$' arguments").status == 0);
  const Reply older = shell.run("CXX='sh older' drover emit --check --seeds 100");
  CHECK(older.status == 0);
  CHECK_FALSE(has(older.errors, "gnu++23"));
}

TEST_CASE("emit --check with clang uses the judge's line for clang") {
  const Shell shell;
  write_compiler(shell, "exec drover solve --work 1");
  shell.write("clang", "case $* in --version) echo clang version 20; exit ;; esac\nexec ./compiler \"$@\"\n");
  CHECK(shell.run("CXX='sh clang' drover emit --check --seeds 100").status == 0);
  CHECK(shell.run("grep 'gnu++23 -stdlib=libc++ .* -fconstexpr-steps=524288 .*/submission$' arguments")
            .status == 0);
  CHECK_FALSE(has(shell.read("arguments"), "-DATCODER"));
}

TEST_CASE("emit refuses work that would be late") {
  const Shell shell;
  const Reply reply = shell.run("drover emit --work 10M -o main.cpp");
  CHECK(reply.status == 2);
  CHECK(has(reply.errors, "late"));
  CHECK_FALSE(exists(shell.folder() / "main.cpp"));
}

TEST_CASE("an interrupted emit --check shows no scores") {
  const Shell shell;
  write_compiler(shell, "kill -TERM $PPID; sleep 30");
  // On a terminal, since a file's buffer would die with the program.
  const Reply reply =
      shell.run("CXX=./compiler script -qec 'drover emit --check --seeds 100-101 --jobs 1' /dev/null");
  CHECK(reply.status == 128 + 15);
  CHECK(has(reply.output, "Compiling"));
  CHECK_FALSE(has(reply.output, "Mean"));
}

TEST_CASE("emit --check fails if the compiler or the program does") {
  const Shell shell;
  write_compiler(shell, "echo nonsense");
  shell.write("main.cpp", "old");
  const Reply illegal = shell.run("CXX=./compiler drover emit --check --seeds 100-101 -o main.cpp");
  CHECK(illegal.status == 1);
  CHECK(has(illegal.errors, "failed on 2 of 2 cases"));
  const Reply uncompiled = shell.run("CXX=false drover emit --check -o main.cpp");
  CHECK(uncompiled.status == 1);
  CHECK(has(uncompiled.errors, "not compiled"));
  CHECK(shell.read("main.cpp") == "old");
}

}  // namespace
}  // namespace drover::testing
