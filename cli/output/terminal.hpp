#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace drover::cli {

enum class Stream : std::uint8_t { output, error };

/// The values are those of the escape sequences.
enum class Style : std::uint8_t { bold = 1, dim = 2, red = 31, green, yellow, blue, magenta, cyan };

/// Whether the stream is a terminal that understands escape sequences.
bool is_terminal(Stream stream);

/// `text` in `style` if `stream` is a terminal and NO_COLOR is not set, and otherwise as it is.
std::string paint(std::string_view text, Style style, Stream stream = Stream::output);

/// `text` with a space for each control character, so that it keeps to one line and cannot drive the
/// terminal.
std::string printable(std::string_view text);

void print_error(std::string_view message);
void print_warning(std::string_view message);

/// One line on standard error that is redrawn in place, and wiped at the end. Off a terminal it prints
/// nothing.
class ProgressBar {
 public:
  ProgressBar() = default;
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar() { wipe(); }

  /// `done` is from 0 to 1.
  void show(double done, std::string_view note);

  /// Makes way for other output, until the next `show`.
  void wipe();

 private:
  bool shown_ = false;
};

}  // namespace drover::cli
