#include "cli/checking/submission_check.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <iostream>

#include "cli/output/terminal.hpp"
#include "cli/results/comparison_text.hpp"
#include "support/interruption.hpp"
#include "support/output_file.hpp"
#include "support/process.hpp"
#include "support/scratch_folder.hpp"

namespace drover::cli {
namespace {

constexpr const char* gcc_of_2025 =
    "-std=gnu++23 -O2 -Wall -Wextra -march=native -DONLINE_JUDGE -DATCODER -ftrivial-auto-var-init=zero "
    "-fconstexpr-depth=1024 -fconstexpr-loop-limit=524288 -fconstexpr-ops-limit=2097152";
constexpr const char* clang_of_2025 =
    "-std=gnu++23 -stdlib=libc++ -O2 -march=native -ftrivial-auto-var-init=zero -fconstexpr-depth=1024 "
    "-fconstexpr-steps=524288";
/// The same line as clang spells it before version 17.
constexpr const char* earlier_clang_of_2025 =
    "-std=gnu++2b -stdlib=libc++ -O2 -march=native -ftrivial-auto-var-init=zero -fconstexpr-depth=1024 "
    "-fconstexpr-steps=524288 -enable-trivial-auto-var-init-zero-knowing-it-will-be-removed-from-clang "
    "-Wno-unused-command-line-argument";

std::string chosen_compiler() {
  const char* chosen = std::getenv("CXX");
  return chosen != nullptr && *chosen != '\0' ? chosen : "g++";
}

/// Makes `program` from `source`, which it saves beside it.
ProcessResult compile(const std::string& source, const char* flags, const std::string& program) {
  write_file(program + ".cpp", source);
  const std::string script = fmt::format(R"(exec $1 {} "$2.cpp" -o "$2")", flags);
  return run_process({"/bin/sh", "-c", script, "drover", chosen_compiler(), program}, "",
                     {compile_time_limit});
}

/// The judges' lines for this compiler, the newest first.
std::vector<const char*> judges_flags(const std::filesystem::path& folder) {
  const auto knows = [&](const char* flags) {
    const ProcessResult result = compile("int main() {}\n", flags, folder / "probe");
    return result.has_succeeded() && result.errors.empty();
  };
  const ProcessResult version = run_process(
      {"/bin/sh", "-c", "exec $1 --version", "drover", chosen_compiler()}, "", {compile_time_limit});
  if (version.output.find("clang") != std::string::npos)
    return {!knows(clang_of_2025) && knows(earlier_clang_of_2025) ? earlier_clang_of_2025 : clang_of_2025};
  return knows(gcc_of_2025) ? std::vector{gcc_of_2025, judges_gcc_flags} : std::vector{judges_gcc_flags};
}

}  // namespace

void check_submission(const std::string& source, const std::vector<Case>& cases, int jobs) {
  const HeldInterruption until_cleaned_up;
  const ScratchFolder folder;
  const std::string program = folder.path() / "submission";
  const std::vector<const char*> lines = judges_flags(folder.path());
  bool has_warned = false;
  for (const char* flags : lines) {
    std::cerr << "Compiling with " << printable(chosen_compiler()) << ' ' << flags << '\n';
    const ProcessResult result = compile(source, flags, flags == lines.front() ? program : program + "-2023");
    std::cerr << result.errors;
    if (!result.has_succeeded())
      throw std::runtime_error(
          "the submission was not compiled; CXX names the compiler, g++ by default, and clang needs libc++");
    has_warned |= !result.errors.empty();
  }

  const Comparison comparison = compare({{{"submission", {program}}}, {}}, cases, jobs);
  if (HeldInterruption::is_pending()) throw std::runtime_error("interrupted");
  std::cout << comparison_text(comparison);
  if (has_warned) print_warning("the compiler had warnings");
  const auto failures =
      std::count_if(comparison.cases.begin(), comparison.cases.end(),
                    [](const CaseResult& result) { return result.attempts.front().failed(); });
  if (failures > 0)
    throw std::runtime_error(
        fmt::format("the submission failed on {} of {} cases, and is not written", failures, cases.size()));
}

}  // namespace drover::cli
