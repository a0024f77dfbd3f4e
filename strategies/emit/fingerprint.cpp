#include "strategies/emit/fingerprint.hpp"

#include "strategies/emit/source/amalgam.hpp"
#include "strategies/language/print.hpp"

namespace drover {
namespace {

/// FNV-1a, which unlike std::hash is the same in every build.
std::string hex_hash(std::string_view text) {
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const char letter : text) hash = (hash ^ static_cast<unsigned char>(letter)) * 0x100000001b3;
  std::string hex;
  for (int shift = 60; shift >= 0; shift -= 4) hex += "0123456789abcdef"[hash >> shift & 15];
  return hex;
}

std::string behaviour_text() {
  std::vector<std::string> headers{"strategies/language/operators.hpp"};
  std::string ranges;
  for (const Entry& entry : registry().entries) {
    headers.push_back(entry.header);
    for (const ParameterDeclaration& parameter : entry.declaration->parameters) {
      if (parameter.range) ranges += print(parameter.range->low) + ":" + print(parameter.range->high) + ";";
    }
  }
  return ranges + essence_of(amalgamate(headers, registry().sources).code);
}

}  // namespace

const std::string& catalogue_fingerprint() {
  static const std::string fingerprint = hex_hash(behaviour_text());
  return fingerprint;
}

}  // namespace drover
