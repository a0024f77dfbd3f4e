#pragma once

#include <stdexcept>
#include <string>
#include <utility>

namespace drover {

/// A fault in what a user gave us. `what()` reads `file:line:column: cause`, less the parts that are unknown.
class InputError : public std::runtime_error {
 public:
  InputError(std::string file_name, int line_number, int column_number, std::string why)
      : std::runtime_error(place(file_name, line_number, column_number) + why),
        file(std::move(file_name)),
        line(line_number),
        column(column_number),
        cause(std::move(why)) {}

  InputError(std::string file_name, std::string why)
      : InputError(std::move(file_name), 0, 0, std::move(why)) {}

  std::string file;
  int line;    ///< From 1; 0 for a fault of the whole file.
  int column;  ///< From 1; 0 for a fault of the whole line.
  std::string cause;

 private:
  static std::string place(std::string text, int line, int column) {
    for (const int number : {line, column}) {
      if (number > 0) text += (text.empty() ? "" : ":") + std::to_string(number);
    }
    return text.empty() ? text : text + ": ";
  }
};

}  // namespace drover
