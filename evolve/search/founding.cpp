#include "evolve/search/founding.hpp"

#include <map>
#include <numeric>

#include "evolve/search/quarantine.hpp"
#include "evolve/variation/breeder.hpp"

namespace drover::detail {
namespace {

constexpr int founders_per_offspring = 10;

/// The `kept` best of `count` founders on the first cases of the batch, at the smallest budget.
std::vector<Member> best_founders(SearchContext& context, std::size_t count, int cases, std::size_t kept,
                                  const std::function<Enlisted(std::size_t)>& founder_at) {
  std::vector<std::int64_t> batch = context.batch();
  batch.resize(std::min(cases, context.sizes.batch));
  std::multimap<double, Member, std::greater<>> ranking;
  std::size_t next = 0;
  context.agenda.complete([&] {
    if (next == count) return false;
    const Enlisted founder = founder_at(next++);
    const auto rank = [&, member = founder.member](const SearchContext::Table& table) {
      if (context.failed.contains(member.id)) return;
      ranking.emplace(std::accumulate(table[0].begin(), table[0].end(), 0.0), member);
    };
    if (founder.is_new) {
      context.agenda.add(
          context.task_for({founder.member.id}, context.training, batch, context.sizes.ladder.front(), rank));
    }
    return true;
  });
  std::vector<Member> best;
  for (const auto& [fitness, member] : ranking) {
    if (best.size() < kept) best.push_back(member);
  }
  return best;
}

}  // namespace

std::vector<Member> found_population(SearchContext& context) {
  const std::size_t count = founders_per_offspring * context.sizes.population;
  const std::size_t elites = context.sizes.elites;
  std::vector<Member> founders =
      best_founders(context, count, 2, std::max(elites, count / 4), [&](std::size_t) {
        const Tree tree = random_pipeline(context.freedom.grammar(), context.random);
        return is_quarantined(context, tree) ? Enlisted{} : context.enlist(tree, "growth");
      });
  const auto again = [&](std::size_t index) { return Enlisted{founders[index], true}; };
  founders = best_founders(context, founders.size(), 4, std::max(elites, count / 16), again);
  return best_founders(context, founders.size(), context.problem.strata, elites, again);
}

}  // namespace drover::detail
