#include "strategies/language/changes.hpp"

#include <algorithm>
#include <array>

#include "strategies/language/print.hpp"

namespace drover {
namespace {

class ChangeFinder {
 public:
  explicit ChangeFinder(const Grammar& grammar) : grammar_(grammar) {}

  /// `at` has the path and the label of both trees.
  void compare(const Tree& before, const Tree& after, const Change& at) {
    if (before == after) return;
    if (before.name != after.name || is_formula(after, grammar_)) {
      (detail::has_only_drifted(before, after)       ? drifted
       : before.is_constant() && after.is_constant() ? retuned
                                                     : reshaped)
          .push_back({at.path, at.label, print_briefly(before, grammar_), print_briefly(after, grammar_)});
    } else if (before.children.size() != after.children.size()) {
      compare_resized(before, after, at);
    } else {
      for (std::size_t index = 0; index < after.children.size(); ++index) {
        compare(before.children[index], after.children[index], below(at, after, index));
      }
    }
  }

  std::vector<Change> reshaped;
  std::vector<Change> retuned;
  std::vector<Change> drifted;

 private:
  /// Items that both lists start or end with stay; the others were removed or added.
  void compare_resized(const Tree& before, const Tree& after, const Change& at) {
    const std::vector<Tree>& was = before.children;
    const std::vector<Tree>& is = after.children;
    const auto first = std::mismatch(was.begin(), was.end(), is.begin(), is.end()).first - was.begin();
    const auto shared_end =
        std::mismatch(was.rbegin(), was.rend() - first, is.rbegin(), is.rend() - first).first - was.rbegin();
    for (std::size_t index = first; index + shared_end < was.size(); ++index) {
      reshaped.emplace_back(below(at, before, index)).before = print_briefly(was[index], grammar_);
    }
    for (std::size_t index = first; index + shared_end < is.size(); ++index) {
      reshaped.emplace_back(below(at, after, index)).after = print_briefly(is[index], grammar_);
    }
  }

  Change below(const Change& at, const Tree& parent, std::size_t index) const {
    const std::string role = role_of(parent, index, grammar_);
    const bool is_primitive = !parent.is_list() && !parent.is_branch();
    const std::string owner = !is_primitive ? at.label : at.path.empty() ? "" : parent.name;
    return {path_below(at.path, role), path_below(owner, role), "", ""};
  }

  const Grammar& grammar_;
};

}  // namespace

bool detail::has_only_drifted(const Tree& before, const Tree& after) {
  const double larger = std::max(std::abs(before.value), std::abs(after.value));
  return before.name == after.name && std::abs(before.value - after.value) < std::max(larger / 2, 0.05) &&
         std::equal(before.children.begin(), before.children.end(), after.children.begin(),
                    after.children.end(), has_only_drifted);
}

std::vector<Change> changes_between(const Tree& before, const Tree& after, const Grammar& grammar) {
  ChangeFinder finder(grammar);
  finder.compare(before, after, {});
  for (const std::vector<Change>& lesser : {finder.retuned, finder.drifted})
    finder.reshaped.insert(finder.reshaped.end(), lesser.begin(), lesser.end());
  return finder.reshaped;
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
