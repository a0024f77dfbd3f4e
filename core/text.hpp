#pragma once

#include <string>
#include <string_view>

namespace drover {

/// A user's text, cleaned of the ways in which editors and shells save it.
struct Text {
  std::string name;  ///< The file's, for messages.
  std::string
      content;  ///< Without a byte-order mark; every line ends in LF and every kind of space is ASCII.
  /// What the contest's judge would stumble over in the original, such as "UTF-16"; empty if nothing.
  std::string judge_obstacle{};
};

/// A piece of a user's text as a message may show it: in quotes, short, and in printable ASCII.
std::string quote(std::string_view piece);

}  // namespace drover
