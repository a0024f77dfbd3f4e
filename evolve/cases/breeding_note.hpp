#pragma once

#include <string>

#include "evolve/store/run_view.hpp"

namespace drover {

/// The sentence that says which cases a pipeline was bred for.
std::string breeding_note(const ChosenCases& cases);

/// The same for the run's result, with the budget. Empty for a start that stands for the contest unchanged.
std::string result_note(const RunView& run);

/// Such a note as a line of C++, if it is among the comment lines of a pipeline's text.
std::string breeding_line(const std::string& comment);

}  // namespace drover
