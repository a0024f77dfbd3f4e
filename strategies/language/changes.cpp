#include "strategies/language/changes.hpp"

#include <array>

#include "strategies/language/print.hpp"

namespace drover {
namespace {

class ChangeFinder {
 public:
  explicit ChangeFinder(const Grammar& grammar) : grammar_(grammar) {}

  void compare(const Tree& before, const Tree& after, const std::string& path) {
    if (before == after) return;
    if (before.name != after.name || is_formula(after, grammar_)) {
      changes.push_back({path, print_briefly(before, grammar_), print_briefly(after, grammar_)});
    } else if (before.children.size() != after.children.size()) {
      compare_resized(before, after, path);
    } else {
      for (std::size_t index = 0; index < after.children.size(); ++index) {
        compare(before.children[index], after.children[index], path_to(after, index, path));
      }
    }
  }

  std::vector<Change> changes;

 private:
  /// Items that both lists start or end with stay; the others were removed or added.
  void compare_resized(const Tree& before, const Tree& after, const std::string& path) {
    const std::vector<Tree>& was = before.children;
    const std::vector<Tree>& is = after.children;
    const std::size_t first = std::mismatch(was.begin(), was.end(), is.begin(), is.end()).first - was.begin();
    const auto first_offset = static_cast<std::ptrdiff_t>(first);
    const std::size_t shared_end =
        std::mismatch(was.rbegin(), was.rend() - first_offset, is.rbegin(), is.rend() - first_offset).first -
        was.rbegin();
    for (std::size_t index = first; index + shared_end < was.size(); ++index) {
      changes.push_back({path_to(before, index, path), print_briefly(was[index], grammar_), ""});
    }
    for (std::size_t index = first; index + shared_end < is.size(); ++index) {
      changes.push_back({path_to(after, index, path), "", print_briefly(is[index], grammar_)});
    }
  }

  std::string path_to(const Tree& parent, std::size_t index, const std::string& path) const {
    return path_below(path, role_of(parent, index, grammar_));
  }

  const Grammar& grammar_;
};

}  // namespace

std::vector<Change> changes_between(const Tree& before, const Tree& after, const Grammar& grammar) {
  ChangeFinder finder(grammar);
  finder.compare(before, after, "");
  return finder.changes;
}

std::string role_of(const Tree& parent, std::size_t index, const Grammar& grammar) {
  if (parent.is_list()) return "[" + std::to_string(index) + "]";
  if (parent.is_branch()) return std::array{"condition", "then", "else"}.at(index);
  return grammar.find(parent.name)->parameters.at(index).name;
}

std::string path_below(const std::string& path, const std::string& role) {
  return path + (path.empty() || role.starts_with('[') ? "" : ".") + role;
}

bool is_formula(const Tree& tree, const Grammar& grammar) {
  if (tree.is_branch()) return is_formula(tree.children[1], grammar);
  const Symbol* symbol = grammar.find(tree.name);
  return tree.is_constant() || (symbol != nullptr && !symbol->is_primitive());
}

}  // namespace drover
