#include "cli/arguments/outputs.hpp"

#include <filesystem>
#include <vector>

#include "core/input_error.hpp"
#include "evolve/store/run_store.hpp"
#include "evolve/store/schema.hpp"
#include "strategies/catalogue/catalogue.hpp"
#include "support/output_file.hpp"

namespace drover::cli {
namespace {

bool is_file_of_run(const std::filesystem::path& file) {
  const std::string store(drover::detail::store_file_name);
  const std::string name = file.filename();
  return (name == store || name.starts_with(store + "-") || name == champion_file_name ||
          name == submission_file_name) &&
         is_run_folder(file.parent_path());
}

/// The files that the other arguments name, with those of any run among them.
std::vector<std::filesystem::path> files_read(const Arguments& arguments) {
  std::vector<std::string> named = arguments.operands;
  for (const auto& [name, value] : arguments.options) {
    const bool is_file = name == "input" || name == "plan" || name == "seeds" ||
                         (name == "pipeline" && !builtin_pipeline(value));
    if (is_file) named.push_back(value == "-" ? "/dev/stdin" : value);
  }
  std::vector<std::filesystem::path> files(named.begin(), named.end());
  for (const std::string& word : named) {
    for (const std::string& run : {word, word.substr(0, word.rfind(':'))}) {
      if (!is_run_folder(run)) continue;
      for (const std::filesystem::path& file : std::filesystem::directory_iterator(run)) {
        if (is_file_of_run(file)) files.push_back(file);
      }
    }
  }
  return files;
}

}  // namespace

std::optional<std::string> read_output(const Arguments& arguments, const std::string& option) {
  std::optional<std::string> output = arguments.value(option);
  if (!output) return output;
  const auto refuse = [&](const std::string& cause) {
    throw InputError(*output, cause + "; choose another file to write");
  };
  std::error_code missing;
  // As `write_file` will find it, once it has made the folders on the way.
  const std::filesystem::path target = link_target(std::filesystem::weakly_canonical(*output, missing));
  if (is_file_of_run(*output) || is_file_of_run(target)) refuse("this file belongs to a run");
  if (!is_regular_file(target, missing)) return output;
  if (target.filename() == "kept.jsonl") refuse("this file belongs to a kept comparison");
  for (const std::filesystem::path& input : files_read(arguments)) {
    if (equivalent(input, target, missing))
      refuse("this would overwrite " + input.string() + ", which the command reads");
  }
  return output;
}

}  // namespace drover::cli
