#include "cli/evaluation/contender.hpp"

#include <fmt/format.h>

#include <array>
#include <cstring>
#include <utility>

#include "cli/evaluation/process.hpp"
#include "core/formats.hpp"
#include "core/simulator.hpp"
#include "strategies/catalogue/catalogue.hpp"
#include "strategies/language/print.hpp"
#include "support/decoding.hpp"

namespace drover::cli {
namespace {

/// Stays this very build, even if its file is replaced meanwhile.
std::string own_program() { return std::filesystem::canonical("/proc/self") / "exe"; }

std::chrono::nanoseconds time_limit_for(const Allowance& allowance) {
  if (allowance.work) return 10 * judge_time_limit + 50 * std::chrono::microseconds(*allowance.work);
  if (allowance.time < judge_time_limit) return judge_time_limit;
  return allowance.time + (judge_time_limit - contest_time);
}

std::string last_line(std::string_view text) {
  constexpr std::size_t longest = 200;
  text = text.substr(0, text.find_last_not_of(" \r\n") + 1);
  return std::string(text.substr(text.rfind('\n') + 1, longest));
}

/// How the process itself failed, whatever it wrote.
std::pair<Failure, std::string> process_failure(const ProcessResult& result, const Contender& contender) {
  if (result.ending == Ending::flooded) {
    return {Failure::output_flood, fmt::format("more than {} MiB", max_output >> 20)};
  }
  if (result.ending == Ending::timed_out) {
    return {Failure::time_out, fmt::format("more than {}", describe(Allowance{contender.time_limit}))};
  }
  if (result.peak_memory > judge_memory_limit) {
    return {Failure::memory_limit, fmt::format("more than {} MiB", judge_memory_limit >> 20)};
  }
  if (result.ending == Ending::exited && result.code == 0) return {Failure::none, {}};
  const std::string ending = result.ending == Ending::signalled
                                 ? fmt::format("signal {} ({})", result.code, strsignal(result.code))
                                 : fmt::format("exit status {}", result.code);
  const std::string last_words = last_line(result.errors);
  return {Failure::crash, last_words.empty() ? ending : ending + ": " + last_words};
}

/// Throws InputError for all that the judge rejects.
Verdict judge_output(const std::string& output, const Instance& instance) {
  const Text text = decode_text(output, "output");
  if (!text.judge_obstacle.empty()) throw InputError(text.name, "the judge rejects " + text.judge_obstacle);
  const ParsedPlan parsed = parse_plan(text, instance);
  if (parsed.fault) throw InputError(*parsed.fault);
  return judge(instance, parsed.plan);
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

std::string_view name_of(Failure failure) {
  constexpr std::array names{"none", "crash", "time-out", "output flood", "memory limit", "illegal plan"};
  return names.at(static_cast<std::size_t>(failure));
}

void judge_attempt(Attempt& made, const std::string& output, const Instance& instance) {
  try {
    const Verdict verdict = judge_output(output, instance);
    made.score = verdict.score;
    made.robots_off_target = verdict.robots_off_target;
  } catch (const InputError& fault) {
    made.failure = Failure::illegal_plan;
    made.cause = fault.what();
  }
}

Attempt attempt(const Contender& contender, const Instance& instance, Streams* streams) {
  if (contender.recall) {
    Streams unwanted;
    return contender.recall(instance, streams != nullptr ? *streams : unwanted);
  }
  const std::string input = format_instance(instance);
  ProcessResult result = streams != nullptr
                             ? run_process(contender.words, input, contender.time_limit, max_output)
                             : run_process(contender.words, input, contender.time_limit);
  Attempt made;
  made.seconds = std::chrono::duration<double>(result.time).count();
  made.peak_memory_mib = static_cast<double>(result.peak_memory) / (1 << 20);
  std::tie(made.failure, made.cause) = process_failure(result, contender);
  if (!made.failed()) judge_attempt(made, result.output, instance);
  if (streams != nullptr) *streams = {std::move(result.output), std::move(result.errors)};
  return made;
}

}  // namespace drover::cli
