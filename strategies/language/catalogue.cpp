#include "strategies/language/catalogue.hpp"

#include "embedded/pipelines.hpp"
#include "strategies/kinds.hpp"
#include "strategies/language/amalgam.hpp"
#include "strategies/language/parse.hpp"
#include "strategies/language/print.hpp"
#include "strategies/language/registry.hpp"

namespace drover {
namespace {

constexpr std::string_view pipeline_extension = ".pipeline";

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

const Grammar& pipeline_grammar() {
  static const Grammar grammar = [] {
    Grammar made = make_grammar(registry().entries, Solver::kind);
    made.partners.emplace_back(Grouping::kind, Scheduler::kind);
    return made;
  }();
  return grammar;
}

std::optional<Tree> builtin_pipeline(std::string_view name) {
  const std::string file = std::string(name).append(pipeline_extension);
  const auto found = embedded::pipelines().find(file);
  if (found == embedded::pipelines().end()) return std::nullopt;
  return parse(found->second, pipeline_grammar(), "strategies/pipelines/" + file);
}

std::vector<std::string> builtin_pipeline_names() {
  std::vector<std::string> names;
  for (const auto& [file, text] : embedded::pipelines()) {
    names.emplace_back(file.substr(0, file.size() - pipeline_extension.size()));
  }
  return names;
}

const std::string& catalogue_fingerprint() {
  static const std::string fingerprint = hex_hash(behaviour_text());
  return fingerprint;
}

}  // namespace drover
