#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "cli/evaluation/comparison.hpp"

namespace drover::cli {

/// The index of a kept folder: a line of JSON for the head, and then one for each attempt as it is made.
inline constexpr const char* journal_name = "kept.jsonl";

struct KeptContender {
  Contender contender;  ///< Without its program.
  std::string folder;   ///< Holds out/ and err/.
};

struct JournalEntry {
  std::size_t contender = 0;
  std::size_t place = 0;  ///< Of the case.
  std::string file;       ///< The name of its input, its plan and its standard error.
  Case source;
  Attempt attempt;
};

struct Journal {
  std::string inputs;  ///< Their folder.
  std::vector<KeptContender> contenders;
  std::vector<JournalEntry> entries{};
};

std::string journal_head(const Journal& journal);
std::string journal_line(const JournalEntry& entry);

bool is_kept_folder(const std::filesystem::path& folder);

/// Ignores a last line that a kill cut short. Throws InputError.
Journal read_journal(const std::filesystem::path& folder);

}  // namespace drover::cli
