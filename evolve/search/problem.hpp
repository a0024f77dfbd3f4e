#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "evolve/workers/evaluator.hpp"
#include "strategies/language/changes.hpp"
#include "strategies/language/parse.hpp"
#include "strategies/language/print.hpp"

namespace drover {

struct ChosenCases;

/// A class of cases by which reports split scores.
struct Niche {
  std::string name;
  Tree condition;  ///< Holds for the instances of the niche.
};

/// The counts in `SearchSizes` are meant for about this many strata.
inline constexpr int usual_strata = 12;

/// A limited supply of instances, each of which makes many cases with other random choices.
struct Boards {
  using Sequence = std::function<std::uint64_t(std::int64_t index)>;

  int training = 0;  ///< How many there are for each purpose.
  int selection = 0;
  int test = 0;
  std::function<std::uint64_t(std::uint64_t seed)> of_seed;  ///< The same for all cases of one board.

  /// Takes the place of `Problem::stratum_of`. Training cases take the strata in turn, the others the boards.
  std::function<Sequence(Purpose, std::uint64_t rng_seed)> sequence;
};

/// How trees are stored and shown.
struct Notation {
  std::function<std::string(const Tree&)> print;
  std::function<Tree(const std::string&)> parse;
  std::function<std::vector<Change>(const std::string& before, const std::string& after)> changes;
};

/// All that the search knows of what it breeds for.
struct Problem {
  const Grammar* grammar = nullptr;
  Measure measure;
  /// Of a result that is no failure: above 0, and higher is better. Only its ratios on one case matter.
  std::function<double(const Result&)> fitness;
  std::string catalogue;  ///< Changes whenever `measure` could.

  /// Cases take the strata in turn, so neighbouring strata should differ.
  int strata = 1;
  std::function<int(std::uint64_t seed)> stratum_of;
  std::vector<Niche> niches{};

  std::int64_t least_work = 1;  ///< The smallest budget whose result says something.
  std::int64_t most_work = 1;   ///< The budget that counts in the end.

  std::vector<Tree> default_starts;
  std::function<std::string(const Tree&)> submission;

  std::optional<Boards> boards{};       ///< Without them, each seed is a board of its own.
  std::function<void(Job&)> prepare{};  ///< Adds to a job what `measure` cannot tell from its seed.
  std::function<Problem(const ChosenCases&)> for_cases{};  ///< Needed only by runs that choose their cases.
  FeatureRanges feature_ranges{};  ///< Where the cases differ from what the grammar expects.
  /// The part of a tree that the cases reach, if that is not all. The rest costs the search nothing, and
  /// stays as it is.
  std::function<Tree&(Tree&)> opening_of{};

  /// Otherwise a failure only counts 0 on its case.
  bool failure_puts_out = true;
  /// Whether a fitness means something by itself. Otherwise what is reported is its ratio to the start's.
  bool has_scale = true;
  std::optional<Notation> notation{};  ///< Takes the place of the pipeline language.

  std::string text_of(const Tree& tree) const {
    return notation ? notation->print(tree) : print(tree, *grammar);
  }
  /// Throws InputError.
  Tree tree_of(const std::string& text) const {
    return notation ? notation->parse(text) : parse(text, *grammar);
  }
  std::vector<Change> changes(const std::string& before, const std::string& after) const {
    return notation ? notation->changes(before, after)
                    : changes_between(tree_of(before), tree_of(after), *grammar);
  }
};

}  // namespace drover
