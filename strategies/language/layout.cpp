#include "strategies/language/layout.hpp"

#include <utility>

namespace drover {

std::string Layout::on_one_line() const {
  std::string text = head;
  const char* separator = "";
  for (const Layout& item : items) text += std::exchange(separator, ", ") + item.on_one_line();
  return text + tail;
}

std::string Layout::within(int width, int indent) const {
  std::string text = on_one_line();
  if (indent + static_cast<int>(text.size()) <= width) return text;
  text = head;
  const char* separator = "\n";
  for (const Layout& item : items) {
    text += std::exchange(separator, ",\n") + std::string(indent + 2, ' ') + item.within(width, indent + 2);
  }
  return text + tail;
}

}  // namespace drover
