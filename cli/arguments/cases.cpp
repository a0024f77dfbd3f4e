#include "cli/arguments/cases.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/formats.hpp"
#include "support/decoding.hpp"

namespace drover::cli {

std::string Case::file_name() const {
  return seed ? fmt::format("{:04}.txt", *seed) : std::filesystem::path(file).filename().string();
}

Instance Case::load() const {
  if (text) return parse_instance({name(), *text});
  return seed ? generate_within(*seed, narrowing) : parse_instance(read_text(std::filesystem::path(file)));
}

std::string Case::input(bool is_foreign) const {
  if (!is_foreign || seed) return format_instance(load());
  return text ? *text : read_bytes(file);
}

std::vector<Case> seed_cases(const std::vector<std::uint64_t>& seeds, const Narrowing& narrowing) {
  std::vector<Case> cases;
  cases.reserve(seeds.size());
  for (const std::uint64_t seed : seeds) cases.push_back({seed, "", narrowing});
  return cases;
}

std::vector<std::string> instance_names(const std::filesystem::path& folder) {
  std::error_code error;
  std::vector<std::string> names;
  for (const auto& entry : std::filesystem::directory_iterator(folder, error)) {
    const std::filesystem::path name = entry.path().filename();
    const bool is_hidden = name.string().starts_with('.');  // Such as the ._ files of macOS.
    if (!is_hidden && (name.extension() == ".txt" || name.extension() == ".TXT")) names.push_back(name);
  }
  if (error) throw InputError(folder.string(), "cannot be listed: " + error.message());
  if (names.empty()) throw InputError(folder.string(), "the folder has no .txt file");
  std::sort(names.begin(), names.end());
  return names;
}

std::vector<Case> folder_cases(const std::filesystem::path& folder, bool are_foreign) {
  std::vector<Case> cases;
  for (const std::string& name : instance_names(folder))
    cases.emplace_back(Case{{}, folder / name}).input(are_foreign);
  return cases;
}

}  // namespace drover::cli
