#include "strategies/emit/source/amalgam.hpp"

#include "strategies/emit/source/inliner.hpp"

namespace drover {

Amalgam amalgamate(const std::vector<std::string>& headers, const Sources& sources) {
  detail::HeaderLibrary library(sources);
  return detail::inline_headers(headers, library).checked_amalgam();
}

std::string essence_of(std::string_view code) {
  std::string essence;
  for (const detail::CppLine& line : detail::cpp_lines(code)) {
    for (const detail::CppToken& token : line.tokens) essence += token.text;
  }
  return essence;
}

}  // namespace drover
