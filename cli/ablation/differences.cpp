#include "cli/ablation/differences.hpp"

#include <algorithm>
#include <functional>

#include "cli/output/change_text.hpp"
#include "strategies/language/print.hpp"
#include "strategies/language/wording.hpp"

namespace drover::cli {
namespace {

/// Walks two trees side by side, always in the same order, and asks at each difference which side to take.
struct Blender {
  const Grammar& grammar;
  std::function<bool(const Change&, bool is_drift)> takes;

  Tree blend(const Tree& before, const Tree& after, const Change& at) const {
    if (before == after) return before;
    if (before.name != after.name || is_formula(after, grammar)) {
      const Change change{at.path, at.label, print_briefly(before, grammar), print_briefly(after, grammar)};
      return takes(change, drover::detail::has_only_drifted(before, after)) ? after : before;
    }
    if (after.is_list()) return blend_lists(before, after, at);
    Tree blended = before;
    for (std::size_t i = 0; i < after.children.size(); ++i)
      blended.children[i] = blend(before.children[i], after.children[i], below(at, after, i));
    return blended;
  }

  /// How many changes turn one item into the other. A slight drift is hardly one.
  double distance(const Tree& before, const Tree& after) const {
    constexpr double of_drift = 0.01;
    constexpr double of_other_primitive = 1.9;  // Just less than to remove one item and add another.
    if (before.name != after.name) return of_other_primitive;
    double changes = 0;
    const auto count = [&](const Change&, bool is_drift) { return (changes += is_drift ? of_drift : 1) > 0; };
    Blender{grammar, count}.blend(before, after, {});
    return changes / (1 + changes);
  }

  /// Pairs the items as an edit distance does; the others were removed or added.
  Tree blend_lists(const Tree& before, const Tree& after, const Change& at) const {
    const std::vector<Tree>& was = before.children;
    const std::vector<Tree>& is = after.children;
    // For the items from i and from j on: the least cost, and that of pairing the first two.
    std::vector least(was.size() + 1, std::vector<double>(is.size() + 1));
    std::vector paired = least;
    for (std::size_t i = was.size() + 1; i-- > 0;) {
      for (std::size_t j = is.size() + 1; j-- > 0;) {
        least[i][j] = static_cast<double>(was.size() - i + is.size() - j);
        if (i == was.size() || j == is.size()) continue;
        paired[i][j] = distance(was[i], is[j]) + least[i + 1][j + 1];
        least[i][j] = std::min({paired[i][j], 1 + least[i + 1][j], 1 + least[i][j + 1]});
      }
    }
    Tree blended{before.name, {}, {}};
    for (std::size_t i = 0, j = 0; i < was.size() || j < is.size();) {
      if (i < was.size() && j < is.size() && paired[i][j] <= least[i][j]) {
        blended.children.push_back(blend(was[i], is[j], below(at, after, j)));
        ++i;
        ++j;
      } else if (j == is.size() || (i < was.size() && least[i + 1][j] <= least[i][j + 1])) {
        Change removal = below(at, before, i);
        removal.before = print_briefly(was[i], grammar);
        if (!takes(removal, false)) blended.children.push_back(was[i]);
        ++i;
      } else {
        Change addition = below(at, after, j);
        addition.after = print_briefly(is[j], grammar);
        if (takes(addition, false)) blended.children.push_back(is[j]);
        ++j;
      }
    }
    return blended;
  }

  Change below(const Change& at, const Tree& parent, std::size_t index) const {
    const std::string role = role_of(parent, index, grammar);
    const std::string owner = parent.is_list() || parent.is_branch() ? at.label
                              : at.path.empty()                      ? ""
                                                                     : parent.name;
    return {path_below(at.path, role), path_below(owner, role), "", ""};
  }
};

}  // namespace

Differences::Differences(Tree start, Tree goal, const Grammar& grammar)
    : start_(std::move(start)), goal_(std::move(goal)), grammar_(grammar) {
  std::vector<Change> drifts;
  const auto note = [&](const Change& change, bool is_drift) {
    (is_drift ? drifts : all_.emplace_back()).push_back(change);
    return false;
  };
  Blender{grammar_, note}.blend(start_, goal_, {});
  distinct_ = all_.size();
  if (!drifts.empty()) all_.push_back(drifts);
}

std::string Differences::name(std::size_t difference) const {
  const std::vector<Change>& changes = all_[difference];
  return changes.size() == 1 ? change_text(changes.front())
                             : counted(static_cast<int>(changes.size()), "slight drift") + " of constants";
}

Tree Differences::with(const std::set<std::size_t>& made) const {
  std::size_t next = 0;
  const auto is_made = [&](const Change&, bool is_drift) {
    return made.contains(is_drift ? distinct_ : next++);
  };
  return Blender{grammar_, is_made}.blend(start_, goal_, {});
}

}  // namespace drover::cli
