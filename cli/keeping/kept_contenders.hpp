#pragma once

#include <map>
#include <memory>
#include <string>
#include <vector>

#include "cli/keeping/journal.hpp"

namespace drover::cli {

/// Whether the argument is a kept folder, or FOLDER:N for one of its contenders.
bool names_kept_folder(const std::string& argument);

/// What earlier calls of `eval` have kept, as contenders in this one. A case is known by its instance.
class KeptContenders {
 public:
  /// All of a kept folder's, or with FOLDER:N the Nth. Throws InputError, also for a file that is gone.
  std::vector<Contender> load(const std::string& argument);

  bool empty() const { return loaded_.empty(); }

  /// Those of the first that was loaded, in their old order.
  const std::vector<Case>& cases() const { return first_cases_; }

  /// Drops the cases that any of them lacks, and returns what a reader must know. Throws if none is left.
  std::vector<std::string> narrow(std::vector<Case>& cases) const;

 private:
  using Entries = std::map<std::string, JournalEntry>;  ///< By the text of the instance.

  struct Loaded {
    std::string name;
    std::string budget;
    std::shared_ptr<const Entries> entries;
  };

  Contender recalled(const std::filesystem::path& folder, const Journal& journal, std::size_t contender);

  std::vector<Loaded> loaded_;
  std::vector<Case> first_cases_;
};

}  // namespace drover::cli
