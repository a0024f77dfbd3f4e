#include "strategies/emit/header.hpp"

#include <algorithm>
#include <boost/algorithm/string/erase.hpp>
#include <filesystem>

namespace drover::detail {
namespace {

/// Whether it asks only if `macro` is defined or, if `negated`, only if it is not.
bool asks_for(const CppLine& line, const std::string& macro, bool negated) {
  const std::string condition = spelled(line.arguments(), "");
  if (line.directive() != "if")
    return line.directive() == (negated ? "ifndef" : "ifdef") && condition == macro;
  const std::string defined = negated ? "!defined" : "defined";
  return condition == defined + macro || condition == defined + '(' + macro + ')';
}

bool is_never_true(const CppLine& line) {
  return asks_for(line, "DROVER_CATALOGUE", false) || asks_for(line, "DROVER_DISPATCH", false) ||
         (line.directive() == "if" && spelled(line.arguments()) == "0");
}

/// The #elif, #else or #endif that ends the branch which begins at `line`.
template <class Iterator>
Iterator end_of_branch(Iterator line, Iterator end) {
  for (int depth = 0; ++line != end;) {
    if (depth == 0 && (line->directive().starts_with("el") || line->directive() == "endif")) break;
    depth += line->directive().starts_with("if") ? 1 : line->directive() == "endif" ? -1 : 0;
  }
  return line;
}

void drop_dead_branches(std::vector<CppLine>& lines) {
  auto line = lines.begin();
  while ((line = std::find_if(line, lines.end(), is_never_true)) != lines.end()) {
    line = lines.erase(line, end_of_branch(line, lines.end()));
    if (line == lines.end()) break;
    if (line->directive().starts_with("elif")) {
      *line = cpp_lines('#' + spelled(std::span(line->tokens).subspan(1)).substr(2)).front();
      continue;
    }
    if (line->directive() == "else") {
      const auto endif = end_of_branch(line, lines.end());
      if (endif != lines.end()) lines.erase(endif);
    }
    line = lines.erase(line);
  }
}

std::string guard_of(const std::vector<CppLine>& lines) {
  const auto has_code = [](const CppLine& line) { return !line.tokens.empty(); };
  const auto first = std::find_if(lines.begin(), lines.end(), has_code);
  if (first == lines.end()) return {};
  const auto second = std::find_if(first + 1, lines.end(), has_code);
  if (second == lines.end() || second->directive() != "define" || second->arguments().empty()) return {};
  const std::string& macro = second->arguments().front().text;
  const auto last = end_of_branch(first, lines.end());
  const bool encloses_all = last != lines.end() && std::none_of(last + 1, lines.end(), has_code);
  return asks_for(*first, macro, true) && encloses_all ? macro : "";
}

}  // namespace

Header::Header(std::string_view source) : lines(cpp_lines(source)) {
  drop_dead_branches(lines);
  // A compiler warns of these pragmas in its main file.
  std::erase_if(lines, [this](const CppLine& line) {
    const std::string code = spelled(line.tokens, "");
    const bool is_once = code == "#pragmaonce" || code == "_Pragma(\"once\")";
    has_pragma_once = has_pragma_once || is_once;
    return is_once || code == "#pragmaGCCsystem_header";
  });
  guard = guard_of(lines);
}

std::optional<std::string> locate(std::string_view name, const std::string& includer,
                                  const Registry& registry) {
  if (name.size() < 3 || (name[0] != '"' && name[0] != '<')) return std::nullopt;
  std::vector<std::filesystem::path> folders(registry.include_folders.begin(),
                                             registry.include_folders.end());
  folders.insert(folders.begin(), ".");
  if (name[0] == '"') folders.insert(folders.begin(), std::filesystem::path(includer).parent_path());
  std::string path;
  for (const std::filesystem::path& folder : folders) {
    path = (folder / name.substr(1, name.size() - 2)).lexically_normal().string();
    if (registry.sources.contains(path)) return path;
  }
  if (!path.starts_with('/')) return std::nullopt;

  // The sources' paths are relative to a folder that is not known here, so the longest ending decides.
  std::optional<std::string> best;
  for (const auto& source : registry.sources) {
    const std::string known(source.first);
    const bool is_ending = path.ends_with('/' + boost::erase_all_copy(known, "../"));
    if (is_ending && (!best || known.size() > best->size())) best = known;
  }
  return best;
}

}  // namespace drover::detail
