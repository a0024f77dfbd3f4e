#include <iostream>

#include "cli/arguments/case_options.hpp"
#include "cli/arguments/options.hpp"
#include "cli/arguments/run_cases.hpp"
#include "cli/arguments/subcommand.hpp"
#include "core/formats.hpp"
#include "support/decoding.hpp"
#include "support/output_file.hpp"

namespace drover::cli {
namespace {

/// Throws if the file holds anything else.
bool holds_already(const std::filesystem::path& file, const Case& wanted) {
  if (!exists(file) || (is_regular_file(file) && is_empty(file))) return false;
  try {
    if (is_regular_file(file) &&
        format_instance(parse_instance(read_text(file))) == format_instance(wanted.load()))
      return true;
  } catch (const InputError&) {  // NOLINT(bugprone-empty-catch): it is not even an instance.
  }
  throw InputError(file.string(),
                   "this would be overwritten with another instance, so nothing was written. Choose "
                   "another --dir, or remove the file");
}

int run_gen(const Arguments& arguments) {
  arguments.refuse_both("seed", "seeds");
  if (!arguments.has("seed") && !arguments.has("seeds"))
    throw UsageError("give --seed, or --seeds and --dir");
  const Narrowing narrowing = read_narrowing(arguments);
  const std::optional<std::uint64_t> seed = read_seed(arguments, "seed");
  if (seed && !arguments.has("dir")) {
    std::cout << format_instance(generate_within(*seed, narrowing));
    return exit_done;
  }

  const std::filesystem::path folder = arguments.required("dir");
  const std::vector<Case> cases = seed ? seed_cases({*seed}, narrowing) : read_seed_cases(arguments);
  // The official generator numbers the instances of a seeds.txt by their place in it.
  const bool names_by_place = !seeds_are_of_run(arguments) && seeds_are_in_file(arguments);
  const auto file_of = [&](std::size_t i) {
    return folder / (names_by_place ? Case{i} : cases[i]).file_name();
  };
  std::vector<std::size_t> missing;
  for (std::size_t i = 0; i < cases.size(); ++i) {
    if (!holds_already(file_of(i), cases[i])) missing.push_back(i);
  }
  for (const std::size_t i : missing) write_file(file_of(i), format_instance(cases[i].load()));
  return exit_done;
}

const Registration gen_registration({
    .name = "gen",
    .summary = "Write the contest's instances",
    .usage = "(--seed N | --seeds S --dir DIR) [--K VALUES] [--W VALUES]",
    .options = {{"seed", "N", "Write this seed's instance to standard output"},
                seeds_option(),
                {"dir", "DIR",
                 "Write one file for each seed, such as DIR/0007.txt. Those of a file of seeds are numbered "
                 "in its order"},
                robots_option(),
                segments_option()},
    .examples = {"drover gen --seed 0 > in.txt", "drover gen --seeds 0-99 --dir in --K 100 --W 2"},
    .run = run_gen,
});

}  // namespace
}  // namespace drover::cli
