#include "evolve/store/chosen_cases.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "core/formats.hpp"
#include "support/shell_word.hpp"

namespace drover {

int ChosenCases::count(Purpose purpose) const {
  return static_cast<int>(std::count_if(files.begin(), files.end(),
                                        [&](const InputFile& file) { return file.purpose == purpose; }));
}

const InputFile* ChosenCases::file_of(std::uint64_t seed) const {
  const std::uint64_t place = seed % seeds_per_purpose;
  return place == 0 || place > files.size() ? nullptr : &files[place - 1];
}

Instance ChosenCases::instance_of(std::uint64_t seed) const {
  const InputFile* file = file_of(seed);
  return file != nullptr ? parse_instance({file->name, file->text}) : generate_within(seed, narrowing);
}

std::string ChosenCases::input_of(std::uint64_t seed) const {
  const InputFile* file = file_of(seed);
  return file != nullptr ? file->text : format_instance(instance_of(seed));
}

std::uint64_t ChosenCases::rng_seed_of(std::uint64_t seed) const {
  return file_of(seed) != nullptr ? seed / seeds_per_purpose : evaluation_rng_seed;
}

std::string ChosenCases::replay_options(std::uint64_t seed) const {
  if (const InputFile* file = file_of(seed)) {
    // A bare dash would begin an option.
    const std::string name = (file->name.starts_with('-') ? "./" : "") + file->name;
    return fmt::format("--case {} --rng-seed {}", shell_word(name), rng_seed_of(seed));
  }
  return fmt::format("--seed {}{}{}", seed, narrowing.empty() ? "" : " ", options_text(narrowing));
}

std::string ChosenCases::description() const {
  if (are_the_contests()) return "the contest's cases";
  if (files.empty()) return "generated cases with " + options_text(narrowing);
  const std::string text =
      fmt::format("{} file{} of {}", files.size(), files.size() == 1 ? "" : "s",
                  nlohmann::json(folder).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace));
  if (!are_held_out())
    return text + (files.size() < fewest_files_to_hold_out
                       ? ", too few to hold any out"
                       : ", none held out, since a start was bred on all");
  return text + fmt::format(": {} for training, {} for selection and {} for the test",
                            count(Purpose::training), count(Purpose::selection), count(Purpose::test));
}

}  // namespace drover
