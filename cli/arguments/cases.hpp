#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "core/narrowing.hpp"

namespace drover::cli {

/// Where an instance comes from: a seed, or else a file.
struct Case {
  std::optional<std::uint64_t> seed;
  std::string file{};
  Narrowing narrowing{};              ///< Of the seed's instance.
  std::optional<std::string> text{};  ///< The instance itself, where a run or a kept folder has stored it.

  std::string name() const { return seed ? "seed " + std::to_string(*seed) : file; }

  /// Such as "0007.txt": that of its file, or as `gen` names its seed.
  std::string file_name() const;

  Instance load() const;
  /// As a program reads it. A file of another contest stays as it is.
  std::string input(bool is_foreign = false) const;
};

std::vector<Case> seed_cases(const std::vector<std::uint64_t>& seeds, const Narrowing& narrowing = {});

/// The names of the folder's .txt files, sorted. Throws InputError if there is none.
std::vector<std::string> instance_names(const std::filesystem::path& folder);

/// The folder's .txt files by name. Throws InputError if there is none, or if one is not an instance
/// although they are not foreign.
std::vector<Case> folder_cases(const std::filesystem::path& folder, bool are_foreign = false);

}  // namespace drover::cli
