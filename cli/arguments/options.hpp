#pragma once

#include <chrono>
#include <cstdint>
#include <limits>
#include <optional>
#include <string_view>
#include <vector>

#include "cli/arguments/subcommand.hpp"
#include "core/budget.hpp"

// The options that several subcommands share. A reader returns nothing, or the default, for an absent option,
// and throws UsageError for a wrong one.
namespace drover::cli {

/// A count such as `100000`, `1e5` or `100k`; `low` is not negative.
std::optional<std::int64_t> read_integer(const Arguments& arguments, std::string_view name, std::int64_t low,
                                         std::int64_t high = std::numeric_limits<int>::max());

/// Any 64-bit number.
std::optional<std::uint64_t> read_seed(const Arguments& arguments, std::string_view name);

/// Such as `50ms`, `1.9s`, `2m`, `1h30m` or `2d`: above zero and at most a year.
std::optional<std::chrono::nanoseconds> read_duration(const Arguments& arguments, std::string_view name);

/// A percentage such as `0.5%`, above 0 and under 100%, as a share of 1.
std::optional<double> read_share(const Arguments& arguments, std::string_view name);

Option seeds_option();
bool seeds_are_in_file(const Arguments& arguments);
std::vector<std::uint64_t> read_seeds(const Arguments& arguments);

/// Defaults to the cores that this process may use in full, and warns of more.
Option jobs_option();
int read_jobs(const Arguments& arguments);

/// What `--time`, `--work` and `--rng-seed` grant each case.
struct Allowance {
  std::chrono::nanoseconds time = contest_time;
  std::optional<std::int64_t> work{};  ///< Replaces the time.
  std::uint64_t rng_seed = 1;

  Budget budget(Budget::Clock::time_point start = Budget::Clock::now()) const {
    return work ? Budget::of_work(*work) : Budget::of_time(time, start);
  }
};

Option time_option();
Option work_option();
Option rng_seed_option();
Allowance read_allowance(const Arguments& arguments);

/// Such as "1.9 s" or "50000 units of work".
std::string describe(const Allowance& allowance);

}  // namespace drover::cli
