#include "cli/evaluation/ablation.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "strategies/language/check.hpp"
#include "strategies/language/print.hpp"

namespace drover::cli {
namespace {

int count_nodes(const Tree& tree) {
  int count = 1;
  for (const Tree& child : tree.children) count += count_nodes(child);
  return count;
}

/// The primitive of the kind, other than `excluded`, that is smallest with its defaults.
std::optional<Tree> plainest_of_kind(const std::string& kind, const std::string& excluded,
                                     const Grammar& grammar) {
  std::optional<Tree> plainest;
  for (const Symbol& symbol : grammar.symbols) {
    if (symbol.kind != kind || symbol.name == excluded) continue;
    Tree tree{symbol.name, {}, {}};
    for (const Parameter& parameter : symbol.parameters) tree.children.push_back(parameter.fallback);
    if (!plainest || count_nodes(tree) < count_nodes(*plainest)) plainest = tree;
  }
  return plainest;
}

class Ablator {
 public:
  Ablator(Tree pipeline, const Grammar& grammar) : root_(std::move(pipeline)), grammar_(grammar) {
    visit(root_, root_place(grammar), "");
  }

  const std::vector<Ablation>& found() const { return found_; }

 private:
  /// `node` lies within `root_`, and `label` names its place.
  void visit(Tree& node, const Place& place, const std::string& label) {
    if (node.is_branch()) {
      cut_branch(node, place, label);
    } else if (place.type.kind == number_kind || place.type.kind == condition_kind) {
      reset_number(node, place, label);
    } else if (node.is_list()) {
      drop_items(node, place, label);
    } else {
      replace_primitive(node, place, label);
    }
  }

  void cut_branch(Tree& node, const Place& place, const std::string& label) {
    const std::string prefix = (label.empty() ? "" : label + ": ") + print(node.children[0], grammar_);
    offer(node, node.children[1], prefix + " always");
    offer(node, node.children[2], prefix + " never");
    for (const std::size_t side : {1, 2}) {
      visit(node.children[side], child_place(node, place, side, grammar_),
            label + (side == 1 ? "(then)" : "(else)"));
    }
  }

  void reset_number(Tree& node, const Place& place, const std::string& label) {
    if (place.parameter == nullptr) return;
    const Tree& fallback = place.parameter->fallback;
    offer(node, fallback, fmt::format("{} = {}", label, print(fallback, grammar_)));
  }

  void drop_items(Tree& list, const Place& place, const std::string& label) {
    for (std::size_t i = 0; i < list.children.size(); ++i) {
      Tree shorter = list;
      shorter.children.erase(shorter.children.begin() + static_cast<std::ptrdiff_t>(i));
      const std::string item_label = fmt::format("{}[{}]", label, i + 1);
      const bool is_dropped =
          offer(list, shorter, fmt::format("{}: without {}", item_label, list.children[i].name));
      Tree& item = list.children[i];
      const Place item_place = child_place(list, place, i, grammar_);
      is_dropped && !item.is_branch() ? visit_arguments(item, item_place, item_label)
                                      : visit(item, item_place, item_label);
    }
  }

  void replace_primitive(Tree& node, const Place& place, const std::string& label) {
    bool is_peeled = false;
    for (std::size_t i = 0; i < node.children.size() && !is_peeled; ++i) {
      is_peeled = child_place(node, place, i, grammar_).type == place.type &&
                  offer(node, node.children[i], fmt::format("{}: without {}", label, node.name));
    }
    const std::optional<Tree> plainest = plainest_of_kind(place.type.kind, node.name, grammar_);
    if (!is_peeled && plainest && &node != &root_) {
      offer(node, *plainest, fmt::format("{}: {} for {}", label, plainest->name, node.name));
    }
    visit_arguments(node, place, label);
  }

  void visit_arguments(Tree& node, const Place& place, const std::string& label) {
    for (std::size_t i = 0; i < node.children.size(); ++i) {
      const Place below = child_place(node, place, i, grammar_);
      visit(node.children[i], below, (label.empty() ? "" : label + ".") + below.parameter->name);
    }
  }

  /// Keeps the pipeline that has `replacement` for `node`, unless that is no change or ill typed.
  bool offer(Tree& node, Tree replacement, const std::string& change) {
    if (replacement == node) return false;
    std::swap(node, replacement);
    const Tree changed = root_;
    std::swap(node, replacement);
    if (find_fault(changed, grammar_)) return false;
    const auto is_same = [&changed](const Ablation& other) { return other.pipeline == changed; };
    if (std::none_of(found_.begin(), found_.end(), is_same)) found_.push_back({change, changed});
    return true;
  }

  Tree root_;
  const Grammar& grammar_;
  std::vector<Ablation> found_;
};

}  // namespace

std::vector<Ablation> ablations(const Tree& pipeline, const Grammar& grammar) {
  return Ablator(pipeline, grammar).found();
}

}  // namespace drover::cli
