#include "strategies/language/layout.hpp"

namespace drover {

std::string Layout::on_one_line() const {
  std::string text = head;
  for (const Layout& item : items)
    text += (&item == items.data() ? "" : separator + " ") + item.on_one_line();
  return text + tail;
}

std::string Layout::within(int width, int indent) const {
  std::string text = on_one_line();
  if (items.empty() || indent + static_cast<int>(text.size()) <= width) return text;
  text = head.substr(0, head.find_last_not_of(' ') + 1);
  for (const Layout& item : items) {
    if (&item != items.data()) text += separator;
    if (!text.empty()) text += "\n" + std::string(indent + 2, ' ');
    text += item.within(width, indent + 2);
  }
  return text + tail;
}

}  // namespace drover
