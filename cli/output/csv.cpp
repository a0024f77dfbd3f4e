#include "cli/output/csv.hpp"

#include "cli/output/json.hpp"
#include "core/spelling.hpp"

namespace drover::cli {
namespace {

bool could_be_converted(const std::string& text) {
  const std::string plain = drover::detail::lower_case(drover::detail::plain_spelling(text));
  const std::size_t first = plain.find_first_not_of(" \t\r\n");
  if (first == std::string::npos) return !text.empty();
  return std::string_view("\t\r\n").find(text.front()) != std::string_view::npos ||
         std::string_view("=+-@'#").find(plain[first]) != std::string_view::npos || plain == "true" ||
         plain == "false" || plain.find_first_not_of("0123456789 .,:/-+%$()e") == std::string::npos;
}

}  // namespace

std::string csv_text(const std::string& text) {
  if (text.empty()) return text;
  const std::string valid = valid_utf8(text);
  std::string cell = could_be_converted(valid) ? "\"'" : "\"";
  for (const char letter : valid) cell.append(letter == '"' ? 2 : 1, letter == '\0' ? ' ' : letter);
  return cell + '"';
}

}  // namespace drover::cli
