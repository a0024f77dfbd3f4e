#include "cli/output/terminal.hpp"

#include <fmt/format.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <iostream>
#include <utility>

namespace drover::cli {
namespace {

constexpr std::string_view wipe_line = "\r\x1b[K";

std::string_view environment_variable(const char* name) {
  const char* const value = std::getenv(name);
  return value == nullptr ? "" : value;
}

std::size_t terminal_width() {
  winsize size{};
  return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

}  // namespace

bool is_terminal(Stream stream) {
  return isatty(stream == Stream::output ? STDOUT_FILENO : STDERR_FILENO) != 0 &&
         environment_variable("TERM") != "dumb";
}

std::string paint(std::string_view text, Style style, Stream stream) {
  if (!is_terminal(stream) || !environment_variable("NO_COLOR").empty()) return std::string(text);
  return fmt::format("\x1b[{}m{}\x1b[0m", static_cast<int>(style), text);
}

std::string printable(std::string_view text) {
  std::string line(text);
  const auto is_control = [](unsigned char byte) { return byte < ' ' || byte == 0x7f; };
  std::replace_if(line.begin(), line.end(), is_control, ' ');
  return line;
}

void print_error(std::string_view message) {
  std::cerr << fmt::format("{} {}\n", paint("error:", Style::red, Stream::error), message);
}

void print_warning(std::string_view message) {
  std::cerr << fmt::format("{} {}\n", paint("warning:", Style::yellow, Stream::error), message);
}

void ProgressBar::show(double done, std::string_view note) {
  if (!is_terminal(Stream::error)) return;
  constexpr int bar_width = 20;
  const double share = std::clamp(done, 0.0, 1.0);
  const std::string bar(static_cast<std::size_t>(share * bar_width), '=');
  const std::string line = fmt::format("[{:{}}] {:3.0f}% {}", bar, bar_width, 100 * share, note);
  std::cerr << std::string(wipe_line) + line.substr(0, terminal_width() - 1);
  shown_ = true;
}

void ProgressBar::wipe() {
  if (std::exchange(shown_, false)) std::cerr << wipe_line;
}

}  // namespace drover::cli
