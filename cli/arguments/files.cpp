#include "cli/arguments/files.hpp"

#include <iostream>

#include "cli/output/terminal.hpp"
#include "support/decoding.hpp"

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

}  // namespace drover::cli
