#include "strategies/catalogue/catalogue.hpp"

#include "embedded/pipelines.hpp"
#include "strategies/base/kinds.hpp"
#include "strategies/catalogue/registry.hpp"
#include "strategies/language/parse.hpp"

namespace drover {
namespace {

constexpr std::string_view pipeline_extension = ".pipeline";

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

}  // namespace drover
