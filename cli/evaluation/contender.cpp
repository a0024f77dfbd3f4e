#include "cli/evaluation/contender.hpp"

#include <fmt/format.h>

#include <mutex>

#include "cli/output/terminal.hpp"
#include "core/input_error.hpp"
#include "evolve/judging/shell_command.hpp"
#include "strategies/catalogue/catalogue.hpp"
#include "strategies/language/print.hpp"
#include "support/decoding.hpp"
#include "support/output_file.hpp"
#include "support/shell_word.hpp"

namespace drover::cli {
namespace {

/// Stays this very build, even if its file is replaced meanwhile.
std::string own_program() { return std::filesystem::canonical("/proc/self") / "exe"; }

std::chrono::nanoseconds time_limit_for(const Allowance& allowance) {
  if (allowance.work) return 10 * judge_time_limit + 50 * std::chrono::microseconds(*allowance.work);
  if (allowance.time < judge_time_limit) return judge_time_limit;
  return allowance.time + (judge_time_limit - contest_time);
}

}  // namespace

Contender command_contender(const std::string& command) { return {command, {"/bin/sh", "-c", command}}; }

Contender pipeline_contender(const std::string& name, const Tree& pipeline, const Allowance& allowance) {
  const std::string text = print(pipeline, pipeline_grammar());
  const std::string budget =
      allowance.work ? fmt::format("--work={}", *allowance.work)
                     : fmt::format("--time={:.9f}s", std::chrono::duration<double>(allowance.time).count());
  return {
      name,
      {own_program(), "solve", "--pipeline", text, budget, "--rng-seed", std::to_string(allowance.rng_seed)},
      time_limit_for(allowance),
      text,
      describe(allowance)};
}

Contender source_contender(const std::string& file, const std::string& compile, const Workshop& workshop) {
  try {
    return {file, {compiled(build_of(file, read_bytes(file), compile), workshop.path())}};
  } catch (const CompileError& error) {
    throw InputError(file, std::string("does not compile:\n") + error.what());
  }
}

void set_judge(Contender& contender, const Judge& judged_by, const Workshop& workshop) {
  contender.judge = judged_by;
  contender.workshop = workshop.path();
  std::vector<std::string>& words = contender.words;
  if (words.size() == 1) return;
  // A tester takes one word.
  std::string script = contender.pipeline.empty() ? with_absolute_paths(words.back()) : "exec";
  if (!contender.pipeline.empty()) {
    for (const std::string& word : words) script += " " + shell_word(word);
  }
  words = {workshop.path() / fmt::format("command-{}", std::hash<std::string>{}(script))};
  write_file(words.front(), "#!/bin/sh\n" + script + "\n");
  permissions(words.front(), std::filesystem::perms::owner_all);
}

Attempt attempt(const Contender& contender, const std::string& input, Streams* streams) {
  if (contender.recall) {
    Streams unwanted;
    return contender.recall(input, streams != nullptr ? *streams : unwanted);
  }
  static std::once_flag warned;
  std::call_once(warned, [] {
    if (stack_of_programs() >= judge_memory_limit) return;
    print_warning(fmt::format("'ulimit -Hs' limits the stack to {} MiB here; the judge allows {} MiB",
                              stack_of_programs() >> 20, judge_memory_limit >> 20));
  });
  Launch launch{.time_limit = contender.time_limit, .is_weighed = true};
  std::optional<ScratchFolder> folder;
  if (contender.judge.is_foreign()) launch.folder = folder.emplace("case-", contender.workshop).path();
  return play(contender.words, input, contender.judge, launch, streams);
}

}  // namespace drover::cli
