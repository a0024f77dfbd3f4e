#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "core/narrowing.hpp"
#include "evolve/store/records.hpp"

namespace drover {

inline std::string_view name_of(Purpose purpose) {
  return purpose == Purpose::training ? "training" : purpose == Purpose::selection ? "selection" : "test";
}

/// One of the user's instances.
struct InputFile {
  std::string name;  ///< Without its folder.
  std::string text;  ///< As `format_instance` writes it, or of another contest as it is.
  Purpose purpose = Purpose::training;
};

/// With fewer, all files serve every purpose.
inline constexpr std::size_t fewest_files_to_hold_out = 10;

/// Of the `text` of files.
using InstanceHashes = std::set<std::int64_t>;

/// The cases that a run breeds for: the user's files if there are any, and generated ones otherwise.
///
/// A case is known by a number, its seed. For a file, that is `seeds_per_purpose` times the rng seed, plus
/// the file's place among `files`, from 1.
struct ChosenCases {
  Narrowing narrowing{};
  std::string folder{};            ///< Where the files were, as the user named it.
  std::vector<InputFile> files{};  ///< By name.
  bool are_foreign = false;        ///< The files are of another contest, so they hold no `Instance`.

  bool are_the_contests() const { return narrowing.empty() && files.empty(); }
  int count(Purpose purpose) const;

  /// Otherwise the training files also select and test.
  bool are_held_out() const { return files.empty() || count(Purpose::test) > 0; }

  static std::uint64_t seed_of(std::size_t file_index, std::uint64_t rng_seed) {
    return rng_seed * seeds_per_purpose + file_index + 1;
  }

  /// The same for all cases of one file.
  std::uint64_t board_of(std::uint64_t seed) const { return files.empty() ? seed : seed % seeds_per_purpose; }

  /// A file's test cases have the first so many rng seeds, and no other purpose has those.
  static constexpr std::uint64_t rng_seeds_per_stream = 1000;
  bool is_test_case(std::uint64_t seed) const {
    const std::uint64_t million = seed / seeds_per_purpose;
    return files.empty() ? million == static_cast<std::uint64_t>(Purpose::test)
                         : million <= rng_seeds_per_stream;
  }
  /// Null for a generated case.
  const InputFile* file_of(std::uint64_t seed) const;
  Instance instance_of(std::uint64_t seed) const;
  /// As a program reads it.
  std::string input_of(std::uint64_t seed) const;
  std::uint64_t rng_seed_of(std::uint64_t seed) const;

  /// The options with which `replay` finds the case, given a candidate of the run.
  std::string replay_options(std::uint64_t seed) const;

  /// One line of valid UTF-8 that can follow "Bred for".
  std::string description() const;
};

}  // namespace drover
