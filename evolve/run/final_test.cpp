#include "evolve/run/final_test.hpp"

#include "evolve/cases/starts.hpp"
#include "evolve/search/cases.hpp"

namespace drover::detail {

FinalTest::FinalTest(const Setup& setup, const RunView& run, CandidateId champion, CandidateId first)
    : setup_(setup), run_(run), champion_(champion), starts_{first} {
  if (setup.program) return;
  for (const CandidateId id : run.starts()) {
    if (id != first && !run.has_failed(id) &&
        readable_tree(run.candidate(id).value(), *setup.problem.grammar))
      starts_.push_back(id);
  }
}

std::vector<Request> FinalTest::requests() const {
  Cases cases(setup_.problem, Purpose::test, setup_.settings.rng_seed);
  std::vector<Request> requests;
  for (int index = 0; index < setup_.sizes.test_cases; ++index) {
    requests.push_back({champion_, setup_.full_work(), cases.seed(index)});
    for (const CandidateId id : starts_) requests.push_back({id, setup_.full_work(), cases.seed(index)});
  }
  return requests;
}

std::optional<TestFigure> FinalTest::figure() const {
  std::optional<TestFigure> closest;
  for (const CandidateId start : starts_) {
    const std::optional<TestFigure> figure = run_.test_figure(champion_, start);
    if (figure && (!closest || figure->scores.lead().mean() < closest->scores.lead().mean()))
      closest = figure;
  }
  return closest;
}

}  // namespace drover::detail
