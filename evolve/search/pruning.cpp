#include "evolve/search/pruning.hpp"

#include <algorithm>

#include "evolve/variation/crossover.hpp"
#include "evolve/variation/mutation.hpp"
#include "evolve/variation/sites.hpp"

namespace drover::detail {
namespace {

/// Only so many of the largest cuts that look harmless on one case get more. The next leader has another try.
constexpr std::size_t most_cuts = 10;
constexpr int joint_tries = 2;

/// Those of `cuts` that score exactly as `whole` does on the first cases of the batch.
std::vector<Tree> harmless_among(SearchContext& context, const std::vector<Tree>& cuts, CandidateId whole,
                                 int cases, std::int64_t work) {
  std::vector<std::int64_t> batch = context.batch();
  batch.resize(std::min(cases, context.sizes.batch));
  std::vector<Tree> harmless;
  for (const Tree& cut : cuts) {
    const CandidateId id = context.enlist(cut, "pruning", whole).member.id;
    const auto keep_if_equal = [&context, &harmless, &cut, id](const SearchContext::Table& table) {
      if (table[0] == table[1] && !context.failed.contains(id)) harmless.push_back(cut);
    };
    context.agenda.add(context.task_for({id, whole}, context.training, batch, work, keep_if_equal));
  }
  context.agenda.complete();
  return harmless;
}

/// Largest cut first. Most cuts show on the first cheap case, and cost no more.
std::vector<Tree> promising_cuts(SearchContext& context, const Tree& whole, CandidateId id) {
  const SearchSizes& sizes = context.sizes;
  std::vector<Tree> cuts = cuts_of(whole, context.freedom);
  std::stable_sort(cuts.begin(), cuts.end(),
                   [](const Tree& a, const Tree& b) { return size_of(a) < size_of(b); });
  for (const std::int64_t work : sizes.ladder) {
    cuts = harmless_among(context, cuts, id, 1, work);
    cuts.resize(std::min(cuts.size(), 3 * most_cuts));
  }
  cuts.resize(std::min(cuts.size(), most_cuts));
  for (const int cases : {4, context.problem.strata}) {
    cuts = harmless_among(context, cuts, id, cases, sizes.ladder.front());
  }
  return cuts;
}

}  // namespace

Member prune(SearchContext& context, Member member) {
  const Tree whole = context.tree_of(member.id);
  std::vector<Tree> cuts = promising_cuts(context, whole, member.id);
  // Two parts may each be needless only because the other is there, or matter only at the full budget.
  for (int tried = 0; tried < joint_tries && !cuts.empty(); ++tried, cuts.resize(cuts.size() / 2)) {
    Tree joint = whole;
    for (const Tree& cut : cuts) {
      Tree merged = merge(whole, joint, cut);
      if (context.freedom.permits(whole, merged)) joint = std::move(merged);
    }
    if (harmless_among(context, {joint}, member.id, context.sizes.batch, context.sizes.full_work()).empty())
      continue;
    const Member pruned = context.enlist(joint, "pruning", member.id).member;
    member.id = pruned.id;
    member.size = pruned.size;
    break;
  }
  return member;
}

}  // namespace drover::detail
