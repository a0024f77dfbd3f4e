#include "cli/arguments/options.hpp"

#include <fmt/format.h>

#include <cstdlib>
#include <filesystem>
#include <utility>

#include "cli/arguments/seed_lists.hpp"
#include "cli/arguments/spelling.hpp"
#include "cli/arguments/typed_paths.hpp"
#include "cli/output/terminal.hpp"
#include "core/input_error.hpp"
#include "evolve/workers/cores.hpp"
#include "support/decoding.hpp"

namespace drover::cli {
namespace {

constexpr int most_jobs = 4096;
constexpr std::int64_t most_work = 1'000'000'000'000;

template <class Parser>
auto parse_value(Parser parse, std::string_view name, const std::string& text) {
  try {
    return parse(text);
  } catch (const Ambiguity& ambiguity) {
    throw UsageError(fmt::format("--{} {} is ambiguous: {}", name, quote(text), ambiguity.what()));
  }
}

template <class Integer, class Parser>
std::optional<Integer> read_within(const Arguments& arguments, std::string_view name, Parser parse,
                                   Integer low, Integer high) {
  const std::optional<std::string> text = arguments.value(name);
  if (!text) return std::nullopt;
  const std::optional<std::uint64_t> value = parse_value(parse, name, *text);
  if (value && std::cmp_greater_equal(*value, low) && std::cmp_less_equal(*value, high))
    return static_cast<Integer>(*value);
  throw UsageError(
      fmt::format("--{} must be a whole number from {} to {}, not {}", name, low, high, quote(*text)));
}

}  // namespace

std::optional<std::int64_t> read_integer(const Arguments& arguments, std::string_view name, std::int64_t low,
                                         std::int64_t high) {
  return read_within(arguments, name, parse_count, low, high);
}

std::optional<std::uint64_t> read_seed(const Arguments& arguments, std::string_view name) {
  return read_within<std::uint64_t>(arguments, name, parse_seed, 0,
                                    std::numeric_limits<std::uint64_t>::max());
}

std::optional<std::chrono::nanoseconds> read_duration(const Arguments& arguments, std::string_view name) {
  const std::optional<std::string> text = arguments.value(name);
  if (!text) return std::nullopt;
  const std::optional<double> seconds = parse_value(parse_seconds, name, *text);
  if (!seconds) {
    throw UsageError(fmt::format("--{} must be a time with its unit, such as 50ms, 1.9s, 2m or 8h, not {}",
                                 name, quote(*text)));
  }
  const std::chrono::duration<double> duration(*seconds);
  if (duration < std::chrono::microseconds(1) || duration > std::chrono::years(1)) {
    throw UsageError(fmt::format("--{} must be above zero and at most a year, not {}", name, quote(*text)));
  }
  return std::chrono::round<std::chrono::nanoseconds>(duration);
}

std::optional<double> read_share(const Arguments& arguments, std::string_view name) {
  const std::optional<std::string> text = arguments.value(name);
  if (!text) return std::nullopt;
  const std::string plain = plain_spelling(*text);
  char* rest = nullptr;
  const double percent = std::strtod(plain.c_str(), &rest);
  const std::string_view unit = rest;
  // Without its sign, 0.02 could be meant as 2%.
  if (percent > 0 && percent < 100 && (unit == "%" || unit == " %" || (unit.empty() && percent > 0.1)))
    return percent / 100;
  throw UsageError(
      fmt::format("--{} must be a percentage with its sign, such as 0.5%, not {}", name, quote(*text)));
}

Option seeds_option() {
  return {"seeds", "S",
          "The seeds of the cases: a range such as 0-99, a list such as 1,5,9, or a file of seeds. RUN:test, "
          "RUN:selection and RUN:worst take the cases of the run in the folder RUN"};
}

bool seeds_are_in_file(const Arguments& arguments) {
  return names_seed_file(arguments.value("seeds").value_or(""));
}

std::vector<std::uint64_t> read_seeds(const Arguments& arguments) {
  const std::string text = arguments.required("seeds");
  if (seeds_are_in_file(arguments)) return parse_seeds(read_text(std::filesystem::path(text)));
  try {
    return parse_seeds({"--seeds", text});
  } catch (const InputError& error) {
    throw UsageError("--seeds: " + error.cause);
  }
}

Option jobs_option() {
  return {"jobs", "N", "How many cases run in parallel (default: one for each core)", false, 'j'};
}

int read_jobs(const Arguments& arguments) {
  const int cores = usable_cores();
  const auto jobs = static_cast<int>(read_integer(arguments, "jobs", 1, most_jobs).value_or(cores));
  if (jobs > cores) {
    print_warning(fmt::format("{} jobs outnumber the {} cores, so cases will be slower than on the judge",
                              jobs, cores));
  }
  return jobs;
}

Option time_option() {
  return {
      "time", "T",
      "How long a pipeline may search on each case, such as 50ms (default: " + describe(Allowance{}) + ")"};
}

Option work_option() {
  return {"work", "N",
          "Limit each case by counted work instead of time, so that its plan is the same on any machine. "
          "1000000 units take about a second"};
}

Option rng_seed_option() {
  return {"rng-seed", "N",
          "Seed of the search's random numbers; it does not change the instance (default: 1)"};
}

Allowance read_allowance(const Arguments& arguments) {
  arguments.refuse_both("time", "work");
  Allowance allowance;
  allowance.time = read_duration(arguments, "time").value_or(allowance.time);
  allowance.work = read_integer(arguments, "work", 1, most_work);
  allowance.rng_seed = read_seed(arguments, "rng-seed").value_or(allowance.rng_seed);
  return allowance;
}

std::string describe(const Allowance& allowance) {
  if (allowance.work) return fmt::format("{} units of work", *allowance.work);
  return fmt::format("{:g} s", std::chrono::duration<double>(allowance.time).count());
}

}  // namespace drover::cli
