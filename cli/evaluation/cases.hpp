#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "core/instance.hpp"

namespace drover::cli {

/// Where an instance comes from: a seed, or else a file.
struct Case {
  std::optional<std::uint64_t> seed;
  std::string file{};

  std::string name() const { return seed ? "seed " + std::to_string(*seed) : file; }
  Instance load() const;
};

std::vector<Case> seed_cases(const std::vector<std::uint64_t>& seeds);

/// The folder's .txt files by name. Throws InputError if there is none, or if one is not an instance.
std::vector<Case> folder_cases(const std::filesystem::path& folder);

}  // namespace drover::cli
