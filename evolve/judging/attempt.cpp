#include "evolve/judging/attempt.hpp"

#include <fmt/format.h>

#include <array>
#include <cctype>
#include <charconv>
#include <cstring>
#include <fstream>

#include "core/formats.hpp"
#include "core/simulator.hpp"
#include "evolve/judging/shell_command.hpp"
#include "support/decoding.hpp"

namespace drover {
namespace {

constexpr std::chrono::minutes scorer_time_limit{1};
constexpr std::string_view score_word = "Score";

std::string last_line(std::string_view text) {
  constexpr std::size_t longest = 200;
  text = text.substr(0, text.find_last_not_of(" \r\n") + 1);
  return std::string(text.substr(text.rfind('\n') + 1, longest));
}

std::string with_last_words(const std::string& cause, std::string_view text) {
  return last_line(text).empty() ? cause : cause + ": " + last_line(text);
}

/// How the process itself failed, whatever it wrote.
std::pair<Failure, std::string> process_failure(const ProcessResult& result,
                                                std::chrono::duration<double> limit) {
  if (result.has_succeeded()) return {Failure::none, {}};
  if (result.ending == Ending::flooded)
    return {Failure::output_flood, fmt::format("more than {} MiB", max_output >> 20)};
  if (result.ending == Ending::timed_out)
    return {Failure::time_out, fmt::format("more than {:g} s", limit.count())};
  const std::string ending = result.ending == Ending::signalled
                                 ? fmt::format("signal {} ({})", result.code, strsignal(result.code))
                                 : fmt::format("exit status {}", result.code);
  return {Failure::crash, with_last_words(ending, result.errors)};
}

/// Throws InputError for all that the judge rejects.
Verdict judge_output(const std::string& output, const Instance& instance) {
  const Text text = decode_text(output, "output");
  if (!text.judge_obstacle.empty()) throw InputError(text.name, "the judge rejects " + text.judge_obstacle);
  const ParsedPlan parsed = parse_plan(text, instance);
  if (parsed.fault) throw InputError(*parsed.fault);
  return judge(instance, parsed.plan);
}

/// Reads the last `Score = n`, and returns whether there is one. A judge says why it gives 0 on another line.
bool read_score(Attempt& made, std::string_view text, std::string_view other_stream) {
  for (std::size_t at = text.size(); at > 0 && (at = text.rfind(score_word, at - 1)) != std::string::npos;) {
    const std::size_t sign = text.find_first_not_of(" \t", at + score_word.size());
    const bool ends_word =
        at > 0 && (std::isalnum(static_cast<unsigned char>(text[at - 1])) != 0 || text[at - 1] == '_');
    if (ends_word || sign == std::string::npos || text[sign] != '=') continue;
    std::string_view figures = text.substr(std::min(text.find_first_not_of(" \t", sign + 1), text.size()));
    figures = figures.substr(0, figures.find_first_not_of("0123456789.,-+eE"));
    figures = figures.substr(0, figures.find_last_of("0123456789") + 1);
    const auto [end, error] = std::from_chars(figures.data(), figures.data() + figures.size(), made.score);
    const bool is_whole = error == std::errc() && end == figures.data() + figures.size();
    if (is_whole && made.score > 0) return true;
    const std::string line = last_line(text.substr(at, text.find('\n', at) - at));
    const std::string_view reason = last_line(text.substr(0, at)).empty() ? other_stream : text.substr(0, at);
    made.failure = Failure::no_score;
    made.cause = is_whole && made.score == 0 ? with_last_words(line, reason)
                                             : quote(line) + " has no whole number above 0 that fits 64 bits";
    made.score = 0;
    return true;
  }
  return false;
}

void score_from(Attempt& made, const std::string& first, const std::string& second) {
  if (read_score(made, first, second) || read_score(made, second, first)) return;
  made.failure = Failure::no_score;
  made.cause = with_last_words("there is no 'Score = n'", first + second);
}

void run_scorer(Attempt& made, const std::string& command, const std::string& input,
                const std::string& output, const std::filesystem::path& folder) {
  const auto saved = [&](const char* name, const std::string& content) {
    std::filesystem::path file = folder / name;
    if (!(std::ofstream(file, std::ios::binary) << content << std::flush))
      throw std::system_error(errno, std::generic_category(), file.string() + ": cannot be written");
    return file;
  };
  const std::string line = with_places_filled(command, {{"{input}", saved("drover-input.txt", input)},
                                                        {"{output}", saved("drover-output.txt", output)}});
  const ProcessResult result = run_process({"/bin/sh", "-c", line}, "", {scorer_time_limit, folder});
  if (result.has_succeeded()) return score_from(made, result.output, result.errors);
  made.failure = Failure::no_score;
  made.cause = "the scorer failed: " + process_failure(result, scorer_time_limit).second;
  if (result.errors.empty()) made.cause = with_last_words(made.cause, result.output);
}

}  // namespace

std::string_view name_of(Failure failure) {
  constexpr std::array names{"none",         "crash",        "time-out", "output flood",
                             "memory limit", "illegal plan", "no score"};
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

Attempt play(const std::vector<std::string>& words, const std::string& input, const Judge& judged_by,
             Launch launch, Streams* streams) {
  const bool has_tester = judged_by.kind == "tester";
  if (streams != nullptr || judged_by.is_foreign()) launch.kept_errors = max_output;
  ProcessResult result = run_process(
      has_tester
          ? std::vector<std::string>{"/bin/sh", "-c",
                                     with_places_filled(judged_by.command, {{"{program}", words.front()}})}
          : words,
      input, launch);
  Attempt made;
  made.seconds = std::chrono::duration<double>(result.time).count();
  made.peak_memory_mib = static_cast<double>(result.peak_memory) / (1 << 20);
  std::tie(made.failure, made.cause) = process_failure(result, launch.time_limit);
  // Other contests have other limits.
  if (!judged_by.is_foreign() && result.peak_memory > judge_memory_limit && made.failure <= Failure::crash) {
    made.failure = Failure::memory_limit;
    made.cause = fmt::format("more than {} MiB", judge_memory_limit >> 20);
  }
  if (!made.failed() && !judged_by.is_foreign()) {
    judge_attempt(made, result.output, parse_instance({"the case", input}));
  } else if (!made.failed() && judged_by.kind == "scorer") {
    run_scorer(made, judged_by.command, input, result.output, launch.folder);
  } else if (!made.failed()) {
    score_from(made, result.errors, has_tester ? result.output : "");
  }
  if (streams != nullptr) *streams = {std::move(result.output), std::move(result.errors)};
  return made;
}

}  // namespace drover
