#pragma once

#include <string>

namespace drover::cli {

/// A quoted cell that a spreadsheet keeps as text: an apostrophe precedes what it could take for a formula, a
/// number, a date or a truth value, and what begins with an apostrophe itself.
std::string csv_text(const std::string& text);

}  // namespace drover::cli
