#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "strategies/base/features.hpp"
#include "strategies/language/grammar.hpp"

// The branches with which a pipeline begins, whose sides are whole pipelines.
namespace drover::detail {

bool reads_budget(const Tree& expression);

/// Whether the condition holds, if that is the same for all the cases.
std::optional<bool> common_answer(const Tree& condition, const std::vector<Features>& cases);

/// What is left within the branches of which all the cases take one side. A branch on the budget stays whole.
Tree& opening_of(Tree& pipeline, const std::vector<Features>& cases);

/// Each such branch gives way to one side, if `answer` knows whether its condition holds.
Tree with_branches_decided(Tree pipeline, const std::function<std::optional<bool>(const Tree&)>& answer);

}  // namespace drover::detail
