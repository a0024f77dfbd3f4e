#include <fmt/format.h>

#include <iostream>

#include "cli/files.hpp"
#include "cli/options.hpp"
#include "cli/subcommand.hpp"
#include "core/formats.hpp"
#include "core/generator.hpp"

namespace drover::cli {
namespace {

int run_gen(const Arguments& arguments) {
  arguments.refuse_both("seed", "seeds");
  if (!arguments.has("seed") && !arguments.has("seeds"))
    throw UsageError("give --seed, or --seeds and --dir");
  const std::optional<int> robots = read_integer(arguments, "K", 1, max_robots);
  const std::optional<int> segments = read_integer(arguments, "W", 0, max_segments);
  const std::optional<std::uint64_t> seed = read_seed(arguments, "seed");
  if (seed && !arguments.has("dir")) {
    std::cout << format_instance(generate(*seed, robots, segments));
    return exit_done;
  }

  const std::filesystem::path folder = arguments.required("dir");
  const std::vector<std::uint64_t> seeds = seed ? std::vector{*seed} : read_seeds(arguments);
  for (std::size_t i = 0; i < seeds.size(); ++i) {
    // The official generator numbers the instances of a seeds.txt by their place in it.
    const std::uint64_t number = seeds_are_in_file(arguments) ? i : seeds[i];
    write_file(folder / fmt::format("{:04}.txt", number),
               format_instance(generate(seeds[i], robots, segments)));
  }
  return exit_done;
}

const Registration gen_registration({
    .name = "gen",
    .summary = "Write the contest's instances",
    .usage = "(--seed N | --seeds S --dir DIR) [--K N] [--W N]",
    .options = {{"seed", "N", "Write this seed's instance to standard output"},
                seeds_option(),
                {"dir", "DIR",
                 "Write DIR/0000.txt and so on, numbered by seed, or by place in a file of seeds"},
                {"K", "N", fmt::format("Fix the number of robots, from 1 to {}", max_robots)},
                {"W", "N", fmt::format("Fix the number of wall segments, from 0 to {}", max_segments)}},
    .examples = {"drover gen --seed 0 > in.txt", "drover gen --seeds 0-99 --dir in --K 100 --W 2"},
    .run = run_gen,
});

}  // namespace
}  // namespace drover::cli
