#include "cli/output/page.hpp"

#include <filesystem>
#include <functional>
#include <map>
#include <set>
#include <string_view>

#include "cli/output/json.hpp"
#include "embedded/pages.hpp"

namespace drover::cli {
namespace {

/// Replaces each stretch from `open` to `close` by what `replacement` makes of the text between them.
std::string replace_between(std::string_view text, std::string_view open, std::string_view close,
                            const std::function<std::string(std::string_view)>& replacement) {
  std::string result;
  for (std::size_t start = text.find(open); start != std::string_view::npos; start = text.find(open)) {
    result += text.substr(0, start);
    text.remove_prefix(start + open.size());
    const std::size_t end = text.find(close);
    result += replacement(text.substr(0, end));
    text = text.substr(end).substr(close.size());
  }
  return result += text;
}

/// The text of the file that `path` names from within `folder`.
std::string page_part(const std::filesystem::path& folder, std::string_view path) {
  return std::string(embedded::pages().at((folder / path).lexically_normal().string()));
}

/// The module with each import replaced by its text, unless an earlier module has imported it.
std::string bundle_module(const std::filesystem::path& file, std::set<std::string>& bundled) {
  if (!bundled.emplace(file.lexically_normal()).second) return {};
  return replace_between(
      '\n' + page_part("", file.string()), "\nimport ", "\";", [&](std::string_view statement) {
        return bundle_module(file.parent_path() / statement.substr(statement.rfind('"') + 1), bundled);
      });
}

/// Without any `<`, users' text can neither end the element nor open a comment in it.
std::string script_safe_json(const Json& data) {
  const std::string text = json_text(data);
  return replace_between(text, "<", "", [](std::string_view) { return "\\u003c"; });
}

}  // namespace

std::string render_page(const std::string& name, const Json& data) {
  const std::map<std::string_view, std::string> blanks{
      {"name", name},
      {"scripts", data.is_null() ? "'unsafe-inline' 'self' file:" : "'unsafe-inline'"},
      {"body", page_part(name, name + ".html")}};
  const std::string framed = replace_between(page_part("shared", "frame.html"), "{{", "}}",
                                             [&](std::string_view blank) { return blanks.at(blank); });
  const std::string styled = replace_between(
      framed, R"(<link rel="stylesheet" href=")", "\" />",
      [&](std::string_view sheet) { return "<style>\n" + page_part(name, sheet) + "</style>"; });
  return replace_between(styled, R"(<script type="module" src=")", "\"></script>",
                         [&](std::string_view script) {
                           std::set<std::string> bundled;
                           return R"(<script id="page-data" type="application/json">)" +
                                  script_safe_json(data) + "</script>\n" + R"(<script type="module">)" +
                                  bundle_module(std::filesystem::path(name) / script, bundled) + "</script>";
                         });
}

}  // namespace drover::cli
