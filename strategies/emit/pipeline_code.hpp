#pragma once

#include <string>

#include "strategies/language/grammar.hpp"

namespace drover {

/// The C++ function `Solver make_solver(const Features& instance)` that builds a well-typed `pipeline`.
std::string pipeline_code(const Tree& pipeline, const Grammar& grammar);

}  // namespace drover
