#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/arguments/subcommand.hpp"
#include "evolve/store/chosen_cases.hpp"
#include "strategies/language/tree.hpp"

namespace drover::cli {

struct NamedPipeline {
  std::string name;  ///< As the user gave it.
  Tree tree;
  std::string comment{};                  ///< The comment lines that its text opens with.
  std::vector<Evaluation> evaluations{};  ///< What its run has stored, if it is a candidate of one.
  ChosenCases cases{};                    ///< Those of its run.
  std::string run_folder{};
};

inline constexpr const char* default_pipeline = "champion";

Option pipeline_option();

/// A built-in name, a pipeline file, a run folder, FOLDER:ID or pipeline text, tried in this order.
NamedPipeline load_pipeline(const std::string& argument);

/// That of `--pipeline`, or the default.
NamedPipeline read_pipeline(const Arguments& arguments);

/// For RUN or RUN:ID of a run that breeds a program: its file with that candidate's values.
std::optional<std::string> program_source(const std::string& argument);

}  // namespace drover::cli
