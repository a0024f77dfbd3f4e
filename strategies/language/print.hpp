#pragma once

#include <string>
#include <string_view>

#include "strategies/language/grammar.hpp"

namespace drover {

/// With as few of its four decimals as it needs.
std::string print(double value);

/// The canonical text of a pipeline or a part of one, on one line: equal trees, equal text. Every argument
/// is spelled out, so the text keeps its meaning if a default changes.
std::string print(const Tree& tree, const Grammar& grammar);

/// For people, not for storing: leaves out the arguments that have their default.
std::string print_briefly(const Tree& tree, const Grammar& grammar);

/// The canonical text, broken over indented lines where it is wider than `width`. No newline ends it.
std::string pretty(const Tree& tree, const Grammar& grammar, int width = 100);

/// What a .pipeline file holds: any text as a comment, the version, and the pipeline.
std::string pipeline_file_text(const Tree& tree, const Grammar& grammar, std::string_view comment = "");

/// Whether the operand at `index` of `parent` needs parentheses, in pipeline text as in C++.
bool needs_parentheses(const Tree& parent, std::size_t index);

}  // namespace drover
