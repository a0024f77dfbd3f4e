#pragma once

#include <string>
#include <vector>

namespace drover {

/// Items, usually in brackets, that are broken over lines only where they do not fit.
struct Layout {
  std::string head;
  std::vector<Layout> items{};
  std::string tail{};
  std::string separator = ",";

  /// A copy with `text` in front.
  Layout after(const std::string& text) const { return {text + head, items, tail, separator}; }

  std::string on_one_line() const;

  /// The first line is not indented, but starts at `indent`; each level adds two spaces.
  std::string within(int width, int indent = 0) const;
};

}  // namespace drover
