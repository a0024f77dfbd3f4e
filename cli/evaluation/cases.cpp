#include "cli/evaluation/cases.hpp"

#include <algorithm>

#include "core/formats.hpp"
#include "core/generator.hpp"

namespace drover::cli {

Instance Case::load() const {
  return seed ? generate(*seed) : parse_instance(read_text(std::filesystem::path(file)));
}

std::vector<Case> seed_cases(const std::vector<std::uint64_t>& seeds) {
  std::vector<Case> cases;
  cases.reserve(seeds.size());
  for (const std::uint64_t seed : seeds) cases.push_back({seed});
  return cases;
}

std::vector<Case> folder_cases(const std::filesystem::path& folder) {
  std::error_code error;
  std::vector<Case> cases;
  for (const auto& entry : std::filesystem::directory_iterator(folder, error)) {
    const std::filesystem::path& file = entry.path();
    const bool is_hidden = file.filename().string().starts_with('.');  // Such as the ._ files of macOS.
    if (!is_hidden && (file.extension() == ".txt" || file.extension() == ".TXT"))
      cases.push_back({{}, file.string()});
  }
  if (error) throw InputError(folder.string(), "cannot be listed: " + error.message());
  if (cases.empty()) throw InputError(folder.string(), "the folder has no .txt file");
  std::sort(cases.begin(), cases.end(), [](const Case& a, const Case& b) { return a.file < b.file; });
  for (const Case& checked : cases) checked.load();
  return cases;
}

}  // namespace drover::cli
