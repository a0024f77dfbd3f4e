#pragma once

#include <chrono>
#include <cstdio>
#include <filesystem>
#include <memory>

#include "cli/keeping/kept_pages.hpp"
#include "support/held_folder.hpp"

namespace drover::cli {

/// Writes what `eval --keep` keeps as soon as it is made, and replaces no file but its own index.
class Keeper {
 public:
  /// `head` has no cases yet. Throws InputError, before it writes anything, if the folder has an index or a
  /// journal.
  Keeper(const std::filesystem::path& folder, Comparison head, const std::vector<Case>& cases,
         const Allowance& allowance);

  /// `compare`, whose attempts are kept also if it is interrupted or fails.
  Comparison run(int jobs);

 private:
  using Clock = std::chrono::steady_clock;

  void keep(const Comparison& so_far, std::size_t place, std::size_t contender, const Instance& instance,
            const Streams& streams);
  void write_index();
  void append_to_journal(const std::string& line);

  /// Throws if the folder has been removed or emptied, for another eval may have it by now.
  void check_folder() const;

  /// Makes a folder with this name, or with a number after it if the name is taken.
  std::string new_folder(const std::string& name) const;

  HeldFolder folder_;
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> journal_{nullptr, std::fclose};
  std::vector<Case> cases_;
  Allowance allowance_;
  Comparison kept_;
  KeptLayout layout_;
  Clock::time_point next_index_;
};

}  // namespace drover::cli
