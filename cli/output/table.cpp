#include "cli/output/table.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cli/output/terminal.hpp"

namespace drover::cli {
namespace {

/// The columns of the screen that `text` takes, which {fmt} knows for wide characters too.
std::size_t screen_width(const std::string& text) {
  const std::size_t roomy = 2 * text.size() + 1;
  return roomy - (fmt::formatted_size("{:{}}", text, roomy) - text.size());
}

}  // namespace

std::string format_table(const std::vector<Row>& rows, const std::string& alignments) {
  std::vector<std::size_t> widths;
  for (const Row& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], screen_width(row[i]));
  }
  std::string text;
  for (const Row& row : rows) {
    std::string line;
    for (std::size_t i = 0; i < row.size(); ++i) {
      const std::string padding(widths[i] - screen_width(row[i]), ' ');
      const bool aligns_left = i < alignments.size() && alignments[i] == '<';
      line += (aligns_left ? printable(row[i]) + padding : padding + printable(row[i])) + "  ";
    }
    line.erase(line.find_last_not_of(' ') + 1);
    text += (text.empty() ? paint(line, Style::bold) : line) + '\n';
  }
  return text;
}

std::string titled_table(const std::string& title, const std::vector<Row>& rows,
                         const std::string& alignments) {
  return rows.size() < 2 ? "" : "\n" + paint(title, Style::cyan) + "\n" + format_table(rows, alignments);
}

}  // namespace drover::cli
