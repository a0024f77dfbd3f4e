#include "cli/output/phrases.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cerrno>
#include <cmath>
#include <filesystem>

#include "evolve/store/run_view.hpp"
#include "strategies/catalogue/catalogue.hpp"
#include "support/shell_word.hpp"

namespace drover::cli {

std::string own_command() {
  const std::filesystem::path program = program_invocation_name;
  std::error_code unknown;
  const std::filesystem::path near = program.lexically_relative(std::filesystem::current_path(unknown));
  const bool is_below = program.is_absolute() && near.has_parent_path() && *near.begin() != "..";
  return shell_word((is_below ? near : program).string());
}

std::string clock_time(std::chrono::duration<double> time) {
  const auto seconds = std::max<std::int64_t>(0, std::chrono::round<std::chrono::seconds>(time).count());
  return fmt::format("{}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60);
}

std::string run_word(const std::string& folder, const std::string& suffix) {
  const bool is_unclear = folder.starts_with('-') || builtin_pipeline(folder);
  return shell_word((is_unclear ? "./" : "") + folder + suffix);
}

std::string gain_percent(double share) {
  const double percent = 100 * share;
  const double zeros =
      percent == 0 || std::abs(percent) >= 0.1 ? 0 : -std::floor(std::log10(std::abs(percent)));
  return fmt::format("{:.{}f}%", percent, 1 + static_cast<int>(std::min(zeros, 8.0)));
}

std::string mean_text(double mean, int solved, int failed) {
  return (solved == 0 ? "-" : fmt::format("{:.1f}", mean)) +
         (failed == 0 ? "" : fmt::format(" ({} failed)", failed));
}

}  // namespace drover::cli
