#include "cli/arguments/files.hpp"

#include <cerrno>
#include <fstream>
#include <iostream>
#include <system_error>

#include "cli/output/terminal.hpp"
#include "core/input_error.hpp"
#include "evolve/store/run_view.hpp"
#include "evolve/store/schema.hpp"

namespace drover::cli {

Text read_argument(const std::string& file) {
  return file == "-" ? read_text(std::cin, "standard input") : read_text(std::filesystem::path(file));
}

Text read_plan_argument(const std::string& file) {
  Text text = read_argument(file);
  if (!text.judge_obstacle.empty()) {
    print_warning(text.name + ": the judge would reject this plan, because it has " + text.judge_obstacle);
  }
  return text;
}

void write_file(const std::filesystem::path& file, std::string_view content) {
  const std::string store(detail::store_file_name);
  const std::string name = file.filename();
  if ((name == store || name.starts_with(store + "-")) && is_run_folder(file.parent_path()))
    throw InputError(file.string(), "this is a run's store; choose another file to write");
  std::error_code reported_below;
  create_directories(file.parent_path(), reported_below);
  std::ofstream output(file, std::ios::binary);
  output << content;
  output.close();
  if (!output) throw std::system_error(errno, std::generic_category(), file.string() + ": cannot be written");
}

}  // namespace drover::cli
