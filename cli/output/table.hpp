#pragma once

#include <string>
#include <vector>

namespace drover::cli {

using Row = std::vector<std::string>;

/// Aligned columns under a bold first row. `alignments` has '<' or '>' for each column; the rest align right.
std::string format_table(const std::vector<Row>& rows, const std::string& alignments = "<");

/// The same after a blank line and a title; nothing if the table has only its head.
std::string titled_table(const std::string& title, const std::vector<Row>& rows,
                         const std::string& alignments);

}  // namespace drover::cli
