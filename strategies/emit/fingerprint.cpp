#include "strategies/emit/fingerprint.hpp"

#include <fmt/format.h>

#include "strategies/emit/cpp_lines.hpp"
#include "support/hash.hpp"

namespace drover {

std::string detail::fingerprint_of(const Sources& sources) {
  std::string code;
  for (const auto& [path, text] : sources) {
    code.append(path) += '\n';
    for (const CppLine& line : cpp_lines(text)) {
      for (const CppToken& token : line.tokens) code += token.text + ' ';
      // The layout that has a meaning: where a directive ends, and `#define F (x)` against `#define F(x)`.
      const auto words = line.arguments();
      if (line.directive() == "define" && words.size() > 1 && words[1].follows_space) code += ' ';
      if (!line.directive().empty()) code += '\n';
    }
  }
  return fmt::format("{:016x}", static_cast<std::uint64_t>(hash_of(code)));
}

const std::string& catalogue_fingerprint() {
  static const std::string fingerprint = detail::fingerprint_of(registry().sources);
  return fingerprint;
}

}  // namespace drover
