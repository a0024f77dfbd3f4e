#pragma once

#include <memory>
#include <string>
#include <vector>

#include "evolve/variation/sites.hpp"

namespace drover {

/// What a search may change in its starting pipelines, and with which primitives.
class Freedom {
 public:
  /// Anything, with any. The grammar must outlive this object.
  Freedom(const Grammar& grammar) : whole_(&grammar) {}  // NOLINT(google-explicit-constructor)

  /// The words of `--vary` and `--without`, one name each, as users type them. Throws `InputError` for an
  /// unknown one, or if no pipeline is left. Thresholds and terms are drawn for features with `ranges`.
  Freedom(const Grammar& grammar, const std::vector<std::string>& vary,
          const std::vector<std::string>& without, const FeatureRanges& ranges = {});

  /// In one spelling and sorted, to be stored and compared. With no `vary`, everything varies.
  const std::vector<std::string>& vary() const { return vary_; }
  const std::vector<std::string>& without() const { return without_; }

  /// The pipelines from which to start: each with stand-ins for its barred primitives. Throws `InputError` if
  /// a stand-in would change what may not vary, or if none of them has anything to vary. So it does for an
  /// empty list, as of a run from scratch, unless everything varies. Of starts that `are_optional`, the
  /// unfit are left out while one is fit, and each gives way to its `fit_side`.
  std::vector<Tree> admitted(const std::vector<Tree>& starts, bool are_optional = false) const;

  /// The start, in which a branch at the top that is unfit gives way to its second side.
  Tree fit_side(const Tree& start) const;

  Tree with_stand_ins(const Tree& start) const;

  /// Only the primitives that may be used.
  const Grammar& grammar() const { return narrow_ ? *narrow_ : *whole_; }

  bool is_whole() const { return vary_.empty(); }

  /// Those that may be replaced, in preorder; a constant perhaps only by another.
  std::vector<detail::Site> sites_of(Tree& tree) const;

  /// Whether `child` is well typed, and differs from `parent` only in what may vary.
  bool permits(const Tree& parent, const Tree& child) const;

  /// The second half of that.
  bool keeps_the_rest(const Tree& parent, const Tree& child) const;

 private:
  bool is_fit(const Tree& start) const { return permits(start, with_stand_ins(start)); }
  bool varies(std::string_view word) const;
  bool is_open(const Place& place) const;
  void collect(const detail::Site& site, bool is_within, std::vector<detail::Site>& sites) const;
  bool keeps_the_rest(const Tree& parent, const Tree& child, const Place& place) const;
  bool has_choice(Tree start) const;

  const Grammar* whole_;
  std::shared_ptr<const Grammar> narrow_;
  std::vector<std::string> vary_;
  std::vector<std::string> without_;
  std::set<const Parameter*> open_parameters_;
};

/// What `--vary` takes besides primitives and their parameters: the kinds of primitives, `constants` and
/// `formulas`.
std::vector<std::string> variable_parts(const Grammar& grammar);

}  // namespace drover
