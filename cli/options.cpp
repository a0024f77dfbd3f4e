#include "cli/options.hpp"

#include <fmt/core.h>
#include <sched.h>

#include <algorithm>
#include <charconv>
#include <filesystem>
#include <map>
#include <thread>

#include "cli/terminal.hpp"
#include "core/seeds.hpp"
#include "core/words.hpp"

namespace drover::cli {
namespace {

constexpr int most_jobs = 4096;
constexpr std::int64_t most_work = 1'000'000'000'000;

template <class Integer>
std::optional<Integer> read_within(const Arguments& arguments, std::string_view name, Integer low,
                                   Integer high) {
  const std::optional<std::string> text = arguments.value(name);
  if (!text) return std::nullopt;
  const std::optional<Integer> value = parse_integer<Integer>(*text);
  if (value && *value >= low && *value <= high) return value;
  throw UsageError(
      fmt::format("--{} must be a whole number from {} to {}, not {}", name, low, high, quote(*text)));
}

std::optional<double> parse_seconds(std::string_view text) {
  static const std::map<std::string_view, double> units{{"ms", 1e-3}, {"s", 1},    {"m", 60},
                                                        {"min", 60},  {"h", 3600}, {"d", 86400}};
  constexpr std::string_view digits = "0123456789.";
  double seconds = 0;
  while (!text.empty()) {
    const std::string_view number = text.substr(0, text.find_first_not_of(digits));
    text.remove_prefix(number.size());
    const auto unit = units.find(text.substr(0, text.find_first_of(digits)));
    double count = 0;
    const auto [stop, error] = std::from_chars(number.data(), number.data() + number.size(), count);
    if (unit == units.end() || error != std::errc() || stop != number.data() + number.size())
      return std::nullopt;
    text.remove_prefix(unit->first.size());
    seconds += count * unit->second;
  }
  return seconds;
}

int usable_cores() {
#ifdef __linux__
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return CPU_COUNT(&allowed);
#endif
  return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

}  // namespace

std::optional<std::int64_t> read_integer(const Arguments& arguments, std::string_view name, std::int64_t low,
                                         std::int64_t high) {
  return read_within(arguments, name, low, high);
}

std::optional<std::uint64_t> read_seed(const Arguments& arguments, std::string_view name) {
  return read_within<std::uint64_t>(arguments, name, 0, std::numeric_limits<std::uint64_t>::max());
}

std::optional<std::chrono::nanoseconds> read_duration(const Arguments& arguments, std::string_view name) {
  const std::optional<std::string> text = arguments.value(name);
  if (!text) return std::nullopt;
  const std::optional<double> seconds = parse_seconds(*text);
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

Option seeds_option() {
  return {"seeds", "S", "A range such as 0-99, a list such as 1,5,9, or a file of seeds"};
}

bool seeds_are_in_file(const Arguments& arguments) {
  return arguments.value("seeds").value_or("").find_first_not_of("0123456789-, \t\n") != std::string::npos;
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
  return {"jobs", "N", "Cases to run at once (default: one for each core)", false, 'j'};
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
  return {"time", "T",
          "Wall-clock time for each case, such as 50ms (default: " + describe(Allowance{}) + ")"};
}

Option work_option() {
  return {"work", "N",
          "Units of work for each case, about a microsecond each; unlike time, they fix the plan"};
}

Option rng_seed_option() { return {"rng-seed", "N", "Seed of the random choices (default: 1)"}; }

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
