#include "cli/arguments/typed_paths.hpp"

#include <cctype>
#include <cstdlib>
#include <filesystem>

#include "cli/arguments/spelling.hpp"
#include "core/input_error.hpp"
#include "evolve/store/run_view.hpp"
#include "evolve/store/schema.hpp"
#include "support/shell_word.hpp"

namespace drover::cli {
namespace {

std::filesystem::file_status status_of(const std::filesystem::path& path) {
  std::error_code no_path;
  return std::filesystem::status(path, no_path);
}

/// A shell leaves the tilde of `--dir=~/run` alone, and also the curly quotes of a document.
std::string local_path(const std::string& typed) {
  if (exists(status_of(typed))) return typed;
  const char* home = std::getenv("HOME");
  if (typed.starts_with("~/") && home != nullptr) return home + typed.substr(1);
  const std::string plain = plain_spelling(typed);
  return exists(status_of(plain)) ? plain : typed;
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

bool is_path_kind(const std::string& kind) {
  return kind == "FILE" || kind == "DIR" || kind == "KEPT" || kind == "INPUT" || kind == "PLAN" ||
         kind == "S";
}

/// `?` and `[` also occur in the names of outputs and in lists of seeds, and `*` in a pipeline's text.
bool is_unexpanded_pattern(const std::string& kind, const std::string& path) {
  const bool is_path =
      kind == "P" ? path.find('(') == std::string::npos : kind == "RUN" || is_path_kind(kind);
  return is_path && path.find_first_of(path.ends_with(".txt") ? "*?[" : "*") != std::string::npos &&
         !path_exists(path) && !path_exists(path.substr(0, path.rfind(':')));
}

}  // namespace

bool path_exists(const std::string& path) { return exists(status_of(path)); }

std::string meant_path(const std::string& kind, const std::string& typed) {
  if (kind == "RUN") return meant_run(typed);
  if (kind == "P") return meant_pipeline(typed);
  return is_path_kind(kind) ? local_path(typed) : typed;
}

std::string checked_path(const std::string& taker, const std::string& kind, const std::string& typed) {
  std::string path = meant_path(kind, typed);
  const std::filesystem::file_status status = status_of(path);
  if (is_unexpanded_pattern(kind, path))
    throw InputError(
        path, "nothing has this name, and " + taker + " takes no pattern; " + path_advice(taker, path));
  if (kind == "DIR" && exists(status) && !is_directory(status))
    throw InputError(path, "this is a file, but " + taker + " takes a folder; " + path_advice(taker, path));
  if ((kind == "FILE" || kind == "INPUT" || kind == "PLAN") && is_directory(status))
    throw InputError(path, "this is a folder, but " + taker + " takes a file; add the file's name");
  return path;
}

std::string path_advice(const std::string& taker, const std::string& path) {
  if (taker != "--inputs" || is_directory(status_of(path)) || !path_exists(folder_of(path)))
    return taker == "--inputs" || taker == "--dir" || taker == "--keep" ? "name one folder"
                                                                        : "type the one that you mean";
  return "type --inputs " + shell_word(folder_of(path)) +
         " for all .txt files there, or copy those that you want into a new folder";
}

bool looks_like_file(const std::string& word) {
  const std::size_t dot = word.rfind('.');
  return word.find('/') != std::string::npos ||
         (dot != std::string::npos && std::isalpha(static_cast<unsigned char>(word[dot + 1])) != 0);
}

bool names_seed_file(const std::string& value) {
  if (value.find_first_not_of("0123456789-, \t\n") == std::string::npos) return false;
  const std::string plain = plain_spelling(value);
  return path_exists(value) || looks_like_file(plain) ||
         (std::isalpha(static_cast<unsigned char>(plain[0])) != 0 && !plain.starts_with("range("));
}

}  // namespace drover::cli
