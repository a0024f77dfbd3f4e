#pragma once

#include <memory>

#include "evolve/search/problem.hpp"
#include "evolve/store/chosen_cases.hpp"

namespace drover::detail {

/// Makes `problem` take its cases from the files, whose families become its strata and niches.
void stratify_files(Problem& problem, const std::shared_ptr<const ChosenCases>& cases);

}  // namespace drover::detail
