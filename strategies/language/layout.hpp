#pragma once

#include <string>
#include <vector>

namespace drover {

/// Bracketed, comma-separated text that is broken over lines only where it does not fit.
struct Layout {
  std::string head;
  std::vector<Layout> items{};
  std::string tail{};

  /// A copy with `text` in front.
  Layout after(const std::string& text) const { return {text + head, items, tail}; }

  std::string on_one_line() const;

  /// The first line is not indented, but starts at `indent`; each level adds two spaces.
  std::string within(int width, int indent = 0) const;
};

}  // namespace drover
