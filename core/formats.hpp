#pragma once

#include <optional>
#include <string>

#include "core/contest_io.hpp"
#include "core/input_error.hpp"
#include "core/instance.hpp"
#include "core/plan.hpp"
#include "core/text.hpp"

namespace drover {

/// Throws InputError unless the text is an instance that keeps the promises of `Instance`.
Instance parse_instance(const Text& text);

/// Byte for byte as the official generator writes it. The writer of plans is in contest_io.hpp.
std::string format_instance(const Instance& instance);

struct ParsedPlan {
  Plan plan;                        ///< What precedes the fault, which is always a legal plan.
  std::optional<InputError> fault;  ///< The first thing that makes the text an illegal plan.
};

/// Reads a plan as the official scorer does.
ParsedPlan parse_plan(const Text& text, const Instance& instance);

}  // namespace drover
