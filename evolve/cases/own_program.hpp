#pragma once

#include <memory>

#include "evolve/marks/marked_source.hpp"
#include "evolve/search/problem.hpp"
#include "evolve/store/chosen_cases.hpp"

namespace drover {

/// The marked values of a user's program, as a problem for the search.
Problem program_problem(const Program& program, const std::shared_ptr<const MarkedSource>& marked,
                        const ChosenCases& chosen);

/// Compiles the job's program if need be, and plays its case.
Result measure_program(const Job& job);

}  // namespace drover
