#pragma once

#include "evolve/search/problem.hpp"
#include "evolve/store/chosen_cases.hpp"

namespace drover {

/// The contest as the search sees it: this build's pipelines on the official instances.
Problem contest_problem();

/// The same on other cases. Its `measure` is that of any such problem, since a job brings its case along.
Problem problem_for(const ChosenCases& chosen);

}  // namespace drover
