#include "cli/ablation/ablation.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "evolve/variation/sites.hpp"
#include "strategies/language/changes.hpp"
#include "strategies/language/check.hpp"
#include "strategies/language/expressions.hpp"
#include "strategies/language/print.hpp"
#include "strategies/language/terms.hpp"

namespace drover::cli {
namespace {

/// The primitive of the kind, other than `excluded`, that is smallest with its defaults.
std::optional<Tree> plainest_of_kind(const std::string& kind, const std::string& excluded,
                                     const Grammar& grammar) {
  std::optional<Tree> plainest;
  for (const Symbol& symbol : grammar.symbols) {
    if (symbol.kind != kind || symbol.name == excluded) continue;
    const Tree tree = symbol.with_defaults();
    if (!plainest || detail::size_of(tree) < detail::size_of(*plainest)) plainest = tree;
  }
  return plainest;
}

/// Whether it has one value for a whole case.
bool reads_only_instance(const Tree& expression, const Grammar& grammar) {
  const Symbol* const symbol = grammar.find(expression.name);
  return (symbol == nullptr || symbol->scope == Scope::instance) &&
         std::all_of(expression.children.begin(), expression.children.end(),
                     [&](const Tree& child) { return reads_only_instance(child, grammar); });
}

class Ablator {
 public:
  Ablator(Tree pipeline, const Grammar& grammar, std::vector<Features> cases)
      : root_(std::move(pipeline)), grammar_(grammar), reaching_(std::move(cases)) {
    visit(root_, root_place(grammar), "");
  }

  const std::vector<Ablation>& found() const { return found_; }

 private:
  /// `node` lies within `root_`, and `path` names its place.
  void visit(Tree& node, const Place& place, const std::string& path) {
    if (node.is_branch()) {
      cut_branch(node, place, path);
    } else if (place.type.kind == number_kind || place.type.kind == condition_kind) {
      reset_number(node, place, path);
    } else if (node.is_list()) {
      drop_items(node, place, path);
    } else {
      replace_primitive(node, place, path);
    }
  }

  void cut_branch(Tree& node, const Place& place, const std::string& path) {
    std::array sides{reaching_, reaching_};
    if (reads_only_instance(node.children[0], grammar_)) {
      const Formula condition = compile_expression(node.children[0]);
      std::erase_if(sides[0], [&](const Features& features) { return condition(features) == 0; });
      std::erase_if(sides[1], [&](const Features& features) { return condition(features) != 0; });
    }
    const bool are_both_taken = !sides[0].empty() && !sides[1].empty();
    if (are_both_taken) {
      const std::string prefix = (path.empty() ? "" : path + ": ") + print(node.children[0], grammar_);
      offer(node, node.children[1], prefix + " always");
      offer(node, node.children[2], prefix + " never");
    }
    for (const std::size_t side : {1, 2}) {
      if (sides[side - 1].empty()) continue;
      std::swap(reaching_, sides[side - 1]);
      visit(node.children[side], are_both_taken ? child_place(node, place, side, grammar_) : place,
            path_below(path, role_of(node, side, grammar_)));
      std::swap(reaching_, sides[side - 1]);
    }
  }

  void reset_number(Tree& node, const Place& place, const std::string& path) {
    if (place.parameter == nullptr) return;
    const Tree& fallback = place.parameter->fallback;
    offer(node, fallback, fmt::format("{} = {}", path, print(fallback, grammar_)));
    const std::vector<detail::Term> terms = detail::terms_of(node);
    std::vector<std::pair<Tree, std::string>> shorter;
    for (std::size_t i = 0; i < terms.size() && terms.size() > 1; ++i) {
      std::vector<detail::Term> rest = terms;
      rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(i));
      shorter.emplace_back(detail::sum_of(rest), print(detail::sum_of({terms[i]}), grammar_));
    }
    for (const auto& [sum, term] : shorter) offer(node, sum, fmt::format("{}: without {}", path, term));
  }

  void drop_items(Tree& list, const Place& place, const std::string& path) {
    for (std::size_t i = 0; i < list.children.size(); ++i) {
      Tree shorter = list;
      shorter.children.erase(shorter.children.begin() + static_cast<std::ptrdiff_t>(i));
      const std::string item_path = path_below(path, role_of(list, i, grammar_));
      const bool is_dropped =
          offer(list, shorter, fmt::format("{}: without {}", item_path, list.children[i].name));
      Tree& item = list.children[i];
      const Place item_place = child_place(list, place, i, grammar_);
      is_dropped && !item.is_branch() ? visit_children(item, item_place, item_path)
                                      : visit(item, item_place, item_path);
    }
  }

  void replace_primitive(Tree& node, const Place& place, const std::string& path) {
    bool is_peeled = false;
    for (std::size_t i = 0; i < node.children.size() && !is_peeled; ++i) {
      is_peeled = child_place(node, place, i, grammar_).type == place.type &&
                  offer(node, node.children[i], fmt::format("{}: without {}", path, node.name));
    }
    const std::optional<Tree> plainest = plainest_of_kind(place.type.kind, node.name, grammar_);
    if (!is_peeled && plainest && &node != &root_) {
      offer(node, *plainest, fmt::format("{}: {} for {}", path, plainest->name, node.name));
    }
    visit_children(node, place, path);
  }

  void visit_children(Tree& node, const Place& place, const std::string& path) {
    for (std::size_t i = 0; i < node.children.size(); ++i) {
      visit(node.children[i], child_place(node, place, i, grammar_),
            path_below(path, role_of(node, i, grammar_)));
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
  std::vector<Features> reaching_;  ///< The cases that reach the node that is being visited.
  std::vector<Ablation> found_;
};

}  // namespace

std::vector<Ablation> ablations(const Tree& pipeline, const Grammar& grammar, std::vector<Features> cases) {
  return Ablator(pipeline, grammar, std::move(cases)).found();
}

}  // namespace drover::cli
