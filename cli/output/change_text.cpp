#include "cli/output/change_text.hpp"

#include <fmt/format.h>

namespace drover::cli {

std::string change_text(const Change& change) {
  constexpr std::size_t widest = 60;
  const auto& [path, label, before, after] = change;
  std::string text = before.empty() ? "added " + after : after.empty() ? "removed " + before : after;
  if (!before.empty() && !after.empty() && before.size() < widest / 4) text = before + " -> " + after;
  if (!label.empty()) text = label + ": " + text;
  return text.size() > widest ? text.substr(0, widest - 3) + "..." : text;
}

std::string changes_text(const std::vector<Change>& changes) {
  if (changes.empty()) return "";
  const std::string first = change_text(changes.front());
  return changes.size() == 1 ? first : fmt::format("{}, and {} more", first, changes.size() - 1);
}

}  // namespace drover::cli
