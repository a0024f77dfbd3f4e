#include "cli/report/report_cases.hpp"

#include <algorithm>
#include <map>

#include "cli/output/phrases.hpp"
#include "core/generator.hpp"
#include "evolve/cases/contest.hpp"
#include "evolve/cases/families.hpp"
#include "evolve/store/run_view.hpp"
#include "strategies/language/expressions.hpp"
#include "support/statistics.hpp"

namespace drover::cli {
namespace {

/// As far as the run's niches read them.
Features niche_features(const ReportedCase& solved, const ChosenCases& cases) {
  if (!solved.file.empty())
    return drover::detail::features_of(cases.instance_of(solved.evaluation.request.seed));
  Features features;
  features.robots = solved.robots;
  features.segments = solved.segments;
  return features;
}

}  // namespace

ReportedCase reported_case(const Evaluation& evaluation, const ChosenCases& cases,
                           const std::filesystem::path& folder) {
  const Instance instance = cases.instance_of(evaluation.request.seed);
  const InputFile* file = cases.file_of(evaluation.request.seed);
  return {evaluation,
          instance.robot_count(),
          count_segments(instance.walls),
          reproduce_command(folder, evaluation.request, own_command(), cases),
          file != nullptr ? file->name : "",
          static_cast<double>(evaluation.result.score)};
}

ReportedCase failed_program(const Evaluation& evaluation, const ChosenCases& cases,
                            const std::filesystem::path& folder) {
  const InputFile* file = cases.file_of(evaluation.request.seed);
  const std::string candidate = run_word(folder, ":" + std::to_string(evaluation.request.candidate));
  return {.evaluation = evaluation,
          .command = own_command() + " show --pipeline " + candidate,
          .file = file != nullptr ? file->name : ""};
}

std::vector<ReportedCase> solved_cases(const std::vector<Evaluation>& evaluations, const ChosenCases& cases,
                                       const std::filesystem::path& folder) {
  struct Board {
    const Evaluation* worst = nullptr;
    Sample score;
  };
  std::map<std::uint64_t, Board> boards;
  for (const Evaluation& evaluation : evaluations) {
    if (evaluation.result.failed()) continue;
    Board& board = boards[cases.board_of(evaluation.request.seed)];
    if (board.worst == nullptr || evaluation.result.score > board.worst->result.score)
      board.worst = &evaluation;
    board.score.add(static_cast<double>(evaluation.result.score));
  }
  std::vector<ReportedCase> solved;
  solved.reserve(boards.size());
  for (const auto& [number, board] : boards)
    solved.emplace_back(reported_case(*board.worst, cases, folder)).mean_score = board.score.mean();
  std::stable_sort(solved.begin(), solved.end(), [](const ReportedCase& a, const ReportedCase& b) {
    return a.evaluation.result.fitness() < b.evaluation.result.fitness();
  });
  return solved;
}

std::vector<ReportedCase> failed_cases(const std::vector<Evaluation>& evaluations, const ChosenCases& cases,
                                       const std::filesystem::path& folder) {
  std::vector<ReportedCase> failed;
  for (const Evaluation& evaluation : evaluations) {
    if (evaluation.result.failed()) failed.push_back(reported_case(evaluation, cases, folder));
  }
  return failed;
}

std::vector<ReportedSplit> splits_of(const std::vector<ReportedCase>& solved,
                                     const std::vector<ReportedCase>& failed, const ChosenCases& cases) {
  std::vector<ReportedCase> all = solved;
  all.insert(all.end(), failed.begin(), failed.end());
  std::vector<ReportedSplit> splits;
  const auto add = [&](const std::string& name, const auto& holds) {
    Sample score;
    Sample bound;
    int failures = 0;
    for (std::size_t index = 0; index < all.size(); ++index) {
      if (!holds(index)) continue;
      if (index >= solved.size()) {
        ++failures;
        continue;
      }
      score.add(all[index].mean_score);
      bound.add(static_cast<double>(all[index].evaluation.result.bound));
    }
    if (score.count() + failures > 0)
      splits.push_back({name, score.count(), score.mean(), bound.mean(), failures});
  };
  add("All", [](std::size_t) { return true; });

  std::vector<Features> features;
  for (const Niche& niche : problem_for(cases).niches) {
    while (features.size() < all.size()) features.push_back(niche_features(all[features.size()], cases));
    const Formula holds = compile_expression(niche.condition);
    add(niche.name, [&](std::size_t index) { return holds(features[index]) != 0; });
  }

  if (cases.files.empty() || !cases.are_held_out()) return splits;
  for (const Purpose purpose : {Purpose::training, Purpose::selection, Purpose::test}) {
    add(std::string(name_of(purpose)) + " files", [&](std::size_t index) {
      return cases.file_of(all[index].evaluation.request.seed)->purpose == purpose;
    });
  }
  return splits;
}

}  // namespace drover::cli
