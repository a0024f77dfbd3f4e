#include "evolve/store/champion_files.hpp"

#include <fstream>
#include <sstream>

#include "evolve/store/replace_file.hpp"

namespace drover::detail {
namespace {

bool is_taken(const std::filesystem::path& name) {
  std::error_code unreadable;
  return std::filesystem::exists(std::filesystem::symlink_status(name, unreadable));
}

/// submission.kept-1.cpp, or the first after it that is free.
std::filesystem::path name_to_keep(const std::filesystem::path& file) {
  for (int number = 1;; ++number) {
    std::filesystem::path name = file;
    name.replace_extension(".kept-" + std::to_string(number) + file.extension().string());
    if (!is_taken(name)) return name;
  }
}

}  // namespace

std::optional<std::filesystem::path> update_file(RunStore& store, const std::filesystem::path& file,
                                                 std::string_view content) {
  // First, so that after a kill the file is still known for the run's own.
  store.note_written(content);
  std::ostringstream present;
  present << std::ifstream(file, std::ios::binary).rdbuf();
  if (present.view() == content) return std::nullopt;
  std::optional<std::filesystem::path> kept;
  if (is_taken(file) && !store.has_written(present.view())) kept = name_to_keep(file);
  replace_file(file, content, kept.value_or(""));
  return kept;
}

}  // namespace drover::detail
