#include "cli/arguments/typed_paths.hpp"

#include <cstdlib>
#include <filesystem>

#include "core/input_error.hpp"
#include "core/spelling.hpp"
#include "evolve/store/run_view.hpp"
#include "evolve/store/schema.hpp"

namespace drover::cli {
namespace {

std::filesystem::file_status status_of(const std::filesystem::path& path) {
  std::error_code no_path;
  return std::filesystem::status(path, no_path);
}

/// A shell leaves the tilde of `--dir=~/run` alone, and a browser or Windows has its own way to write a path.
std::string local_path(const std::string& typed) {
  if (exists(status_of(typed))) return typed;
  const char* home = std::getenv("HOME");
  if (typed.starts_with("~/") && home != nullptr) return home + typed.substr(1);
  std::string path = detail::replaced(detail::plain_spelling(typed), "\\", "/");
  if (path.starts_with("file:///")) path = detail::replaced(path.substr(path.find("///") + 2), "%20", " ");
  return exists(status_of(path)) ? path : typed;
}

std::string folder_of(const std::filesystem::path& file) {
  return file.has_parent_path() ? file.parent_path().string() : ".";
}

/// Its log and its index count too.
bool is_store(const std::filesystem::path& path) {
  const std::string name = path.filename().string();
  const std::string store(detail::store_file_name);
  return (name == store || name.starts_with(store + "-")) && !is_directory(status_of(path));
}

bool is_result_of_run(const std::filesystem::path& path) {
  return (path.filename() == "submission.cpp" || path.filename() == "champion.pipeline") &&
         is_run_folder(folder_of(path));
}

std::string meant_run(const std::string& typed) {
  std::string path = local_path(typed);
  if (is_store(path) || is_result_of_run(path)) return folder_of(path);
  if (is_regular_file(status_of(path))) {
    throw InputError(path, "this is a file, but a run is a folder with its store in " +
                               std::string(detail::store_file_name));
  }
  return path;
}

/// A pipeline file stands for itself, since its owner may have edited it.
std::string meant_pipeline(const std::string& typed) {
  const std::size_t colon = typed.rfind(':');
  const bool has_id = colon != std::string::npos && !exists(status_of(typed)) &&
                      typed.find_first_not_of("0123456789", colon + 1) == std::string::npos;
  const std::string path = local_path(has_id ? typed.substr(0, colon) : typed);
  const bool is_run = is_store(path) || (is_result_of_run(path) && (has_id || !path.ends_with(".pipeline")));
  return (is_run ? folder_of(path) : path) + (has_id ? typed.substr(colon) : "");
}

}  // namespace

bool path_exists(const std::string& path) { return exists(status_of(path)); }

std::string meant_path(const std::string& kind, const std::string& typed) {
  if (kind == "RUN") return meant_run(typed);
  if (kind == "P") return meant_pipeline(typed);
  const bool is_path =
      kind == "FILE" || kind == "DIR" || kind == "KEPT" || kind == "INPUT" || kind == "PLAN" || kind == "S";
  return is_path ? local_path(typed) : typed;
}

}  // namespace drover::cli
