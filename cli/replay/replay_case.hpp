#pragma once

#include "cli/arguments/pipeline_argument.hpp"

namespace drover::cli {

struct ReplayCase {
  std::string name;
  Instance instance;

  /// The pipeline's evaluation of it in its run, unless the options ask for another budget or rng seed.
  const Evaluation* stored = nullptr;
};

/// From `--seed`, `--input` or `--case`. A seed on which a run evaluated the pipeline means that run's case.
ReplayCase read_replay_case(const Arguments& arguments, const NamedPipeline& pipeline);

}  // namespace drover::cli
