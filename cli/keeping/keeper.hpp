#pragma once

#include <chrono>
#include <filesystem>

#include "cli/keeping/kept_pages.hpp"

namespace drover::cli {

/// Writes what `eval --keep` keeps as soon as it is made, and replaces no file but its own index.
class Keeper {
 public:
  /// Throws InputError, before it writes anything, if the folder has an index or a journal.
  Keeper(std::filesystem::path folder, const std::vector<Contender>& contenders,
         const std::vector<Case>& cases, const Allowance& allowance, std::vector<std::string> notes);

  /// `compare`, whose attempts are kept also if it is interrupted or fails.
  Comparison run(int jobs);

 private:
  using Clock = std::chrono::steady_clock;

  void keep(const Comparison& so_far, std::size_t place, std::size_t contender, const Instance& instance,
            const Streams& streams);
  void write_index();

  /// Makes a folder with this name, or with a number after it if the name is taken.
  std::string new_folder(const std::string& name) const;

  std::filesystem::path folder_;
  std::vector<Case> cases_;
  Allowance allowance_;
  Comparison kept_;
  KeptLayout layout_;
  Clock::time_point next_index_;
};

}  // namespace drover::cli
