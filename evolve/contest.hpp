#pragma once

#include "evolve/problem.hpp"

namespace drover {

/// The contest as the search sees it: this build's pipelines on the official instances.
Problem contest_problem();

}  // namespace drover
