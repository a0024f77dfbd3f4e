#include "strategies/language/wording.hpp"

#include <array>
#include <numeric>
#include <utility>

#include "strategies/language/check.hpp"

namespace drover {
namespace {

std::size_t edit_distance(std::string_view from, std::string_view to) {
  std::vector<std::size_t> row(to.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : from) {
    std::size_t diagonal = row[0]++;
    for (std::size_t i = 1; i <= to.size(); ++i) {
      const std::size_t replaced = diagonal + (letter == to[i - 1] ? 0 : 1);
      diagonal = std::exchange(row[i], std::min({replaced, row[i] + 1, row[i - 1] + 1}));
    }
  }
  return row.back();
}

}  // namespace

std::string describe(const Type& type) {
  if (type.is_list) return "a list of " + type.kind + (type.kind.ends_with('s') ? "" : "s");
  if (type.kind.ends_with('s')) return type.kind;
  return (type.kind.find_first_of("aeiou") == 0 ? "an " : "a ") + type.kind;
}

std::string describe(Scope scope) {
  constexpr std::array subjects{"the instance", "the stage's progress", "the robot", "the robot's turn",
                                "the schedule", "the schedule's trial", "the edge"};
  return subjects.at(static_cast<std::size_t>(scope));
}

std::string counted(int count, const std::string& noun) {
  return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

std::string suggest(std::string_view name, const std::vector<std::string>& valid) {
  if (valid.empty()) return "";
  const std::string& nearest = *std::min_element(valid.begin(), valid.end(), [name](auto& a, auto& b) {
    return edit_distance(name, a) < edit_distance(name, b);
  });
  std::string text = "; did you mean '" + nearest + "'?";
  if (edit_distance(name, nearest) * 2 <= name.size() || valid.size() == 1) return text;
  const char* separator = " Valid here: ";
  for (const std::string& other : valid) text += std::exchange(separator, ", ") + other;
  return text;
}

std::string too_deep() { return "nested deeper than the limit of " + counted(max_tree_depth, "level"); }
std::string too_large() { return "larger than the limit of " + counted(max_tree_nodes, "node"); }

bool is_word(std::string_view name) {
  const char first = name.empty() ? ' ' : name.front();
  return (first >= 'a' && first <= 'z') || (first >= 'A' && first <= 'Z') || first == '_';
}

}  // namespace drover
