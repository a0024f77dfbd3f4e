#pragma once

#include <string>

#include "evolve/store/chosen_cases.hpp"

namespace drover {

/// The sentence that says which cases a pipeline was bred for.
std::string breeding_note(const ChosenCases& cases);

/// That sentence as a line of C++, if it is among the comment lines of a pipeline's text.
std::string breeding_line(const std::string& comment);

}  // namespace drover
