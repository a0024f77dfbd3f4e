#include "evolve/search/pruning.hpp"

#include <algorithm>

#include "evolve/variation/crossover.hpp"
#include "evolve/variation/mutation.hpp"
#include "evolve/variation/sites.hpp"

namespace drover::detail {
namespace {

struct Check {
  int cases = 0;
  std::int64_t work = 0;
};

/// Those of `cuts` that score exactly as `whole` does. Most differ on the first cheap case, and cost no more.
std::vector<Tree> harmless_among(SearchContext& context, std::vector<Tree> cuts, CandidateId whole) {
  const SearchSizes& sizes = context.sizes;
  const std::vector<std::int64_t> batch = context.batch();
  for (const Check check :
       {Check{1, sizes.ladder.front()}, Check{std::min(4, sizes.batch), sizes.ladder.front()},
        Check{sizes.batch, sizes.ladder.front()}, Check{sizes.batch, sizes.full_work()}}) {
    std::vector<Tree> harmless;
    for (const Tree& cut : cuts) {
      const CandidateId id = context.enlist(cut, "pruning", whole).member.id;
      const auto keep_if_equal = [&context, &harmless, &cut, id](const SearchContext::Table& table) {
        if (table[0] == table[1] && !context.failed.contains(id)) harmless.push_back(cut);
      };
      context.agenda.add(context.trial({id, whole}, context.training, std::span(batch).first(check.cases),
                                       check.work, keep_if_equal));
    }
    context.agenda.complete();
    cuts = std::move(harmless);
  }
  return cuts;
}

}  // namespace

Member prune(SearchContext& context, Member member) {
  while (true) {
    const Tree whole = context.tree_of(member.id);
    std::vector<Tree> cuts = harmless_among(context, cuts_of(whole, context.grammar()), member.id);
    if (cuts.empty()) return member;
    std::stable_sort(cuts.begin(), cuts.end(),
                     [](const Tree& a, const Tree& b) { return size_of(a) < size_of(b); });
    Tree joint = cuts.front();
    for (const Tree& cut : cuts) joint = merge(whole, joint, cut);
    // Two parts may each be needless only because the other is there.
    if (joint != cuts.front() && harmless_among(context, {joint}, member.id).empty()) joint = cuts.front();
    const Member pruned = context.enlist(joint, "pruning", member.id).member;
    member.id = pruned.id;
    member.size = pruned.size;
    if (cuts.size() == 1) return member;
  }
}

}  // namespace drover::detail
