#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "evolve/store/chosen_cases.hpp"

namespace drover::cli {

inline constexpr std::string_view not_held_out_notice =
    "This figure is not held out: the champion was bred on the same files, and may do worse on others.";

/// An evaluation, with the command that repeats it.
struct ReportedCase {
  Evaluation evaluation;
  int robots = 0;
  int segments = 0;
  std::string command;
  std::string file{};     ///< Empty for a generated case.
  double mean_score = 0;  ///< Of a file, over all its rng seeds.
};

/// The champion's means on some of its cases.
struct ReportedSplit {
  std::string name;
  int cases = 0;
  double score = 0;
  double bound = 0;
  int failures = 0;  ///< Further cases, which the means leave out.
};

ReportedCase reported_case(const Evaluation& evaluation, const ChosenCases& cases,
                           const std::filesystem::path& folder);

/// Its command prints the candidate's source.
ReportedCase failed_program(const Evaluation& evaluation, const ChosenCases& cases,
                            const std::filesystem::path& folder);

/// Worst first. A file comes once, with its worst evaluation.
std::vector<ReportedCase> solved_cases(const std::vector<Evaluation>& evaluations, const ChosenCases& cases,
                                       const std::filesystem::path& folder);

std::vector<ReportedCase> failed_cases(const std::vector<Evaluation>& evaluations, const ChosenCases& cases,
                                       const std::filesystem::path& folder);

/// All, then the niches of the run, then the purposes of its files.
std::vector<ReportedSplit> splits_of(const std::vector<ReportedCase>& solved,
                                     const std::vector<ReportedCase>& failed, const ChosenCases& cases);

}  // namespace drover::cli
