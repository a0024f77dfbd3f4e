#include "strategies/language/layout.hpp"

namespace drover {
namespace {

void append(std::string& text, const Layout& layout) {
  text += layout.head;
  for (const Layout& item : layout.items) {
    if (&item != layout.items.data()) text.append(layout.separator).push_back(' ');
    append(text, item);
  }
  text += layout.tail;
}

}  // namespace

std::string Layout::on_one_line() const {
  std::string text;
  append(text, *this);
  return text;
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
