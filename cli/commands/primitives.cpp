#include <fmt/format.h>

#include <algorithm>
#include <iostream>

#include "cli/arguments/subcommand.hpp"
#include "cli/output/terminal.hpp"
#include "strategies/catalogue/catalogue.hpp"
#include "strategies/language/print.hpp"
#include "strategies/language/syntax.hpp"
#include "strategies/language/wording.hpp"

namespace drover::cli {
namespace {

/// Symbols that are listed under one heading.
struct Chapter {
  std::string title;
  std::vector<const Symbol*> symbols;
};

std::string chapter_title(const Symbol& symbol) {
  if (symbol.is_primitive()) return "Kind: " + symbol.kind;
  return symbol.parameters.empty() ? "Features of " + describe(symbol.scope) : "Operators";
}

/// In the grammar's order, which starts at the root.
std::vector<Chapter> chapters_of(const Grammar& grammar) {
  std::vector<Chapter> chapters;
  for (const Symbol& symbol : grammar.symbols) {
    const std::string title = chapter_title(symbol);
    auto chapter =
        std::find_if(chapters.begin(), chapters.end(), [&](auto& other) { return other.title == title; });
    if (chapter == chapters.end()) chapter = chapters.insert(chapter, {title, {}});
    chapter->symbols.push_back(&symbol);
  }
  return chapters;
}

/// The symbol as it is written, with the names of its parameters.
std::string synopsis_of(const Symbol& symbol) {
  if (symbol.name == drover::detail::negate_name) return "-a";
  if (!is_word(symbol.name)) return "a " + symbol.name + " b";
  std::string names;
  for (const Parameter& parameter : symbol.parameters) names += (names.empty() ? "" : ", ") + parameter.name;
  return names.empty() && !symbol.is_primitive() ? symbol.name : symbol.name + "(" + names + ")";
}

std::string values_of(const Parameter& parameter) {
  const Type& type = parameter.type;
  std::string text = type.kind;
  if (type.kind == number_kind) {
    const Domain& range = parameter.range;
    text = print(range.low) + " to " + print(range.high);
    text += range.is_whole ? ", whole" : range.is_logarithmic ? ", logarithmic" : "";
    if (type.scope != Scope::instance) text += "; may read " + describe(type.scope);
  }
  if (!type.is_list) return text;
  return fmt::format("list of {} to {}: {}", parameter.fewest_items, parameter.most_items, text);
}

/// As it would be typed: without the arguments that have their own defaults.
std::string default_of(const Parameter& parameter) {
  return print_briefly(parameter.fallback, pipeline_grammar());
}

std::string terminal_entry(const Symbol& symbol) {
  const std::string synopsis = synopsis_of(symbol);
  if (!symbol.is_primitive())
    return "  " + paint(fmt::format("{:16}", synopsis), Style::cyan) + " " + symbol.help + "\n";
  std::string text = "  " + paint(synopsis, Style::cyan) + "\n    " + symbol.help + "\n";
  for (const Parameter& parameter : symbol.parameters) {
    text += fmt::format("      {} = {}  {}\n        {}\n", parameter.name, default_of(parameter),
                        paint("(" + values_of(parameter) + ")", Style::dim), parameter.help);
  }
  return text;
}

std::string terminal_catalogue() {
  std::string text;
  for (const Chapter& chapter : chapters_of(pipeline_grammar())) {
    text += paint(chapter.title, Style::bold) + "\n";
    for (const Symbol* symbol : chapter.symbols) text += terminal_entry(*symbol);
    text += "\n";
  }
  text += paint("Built-in pipelines", Style::bold) + "\n";
  for (const std::string& name : builtin_pipeline_names()) text += "  " + name + "\n";
  return text;
}

/// Help may come from a user's own primitive; it stays text, but for its `code`.
std::string markdown_text(const std::string& help) {
  std::string text;
  bool in_code = false;
  for (const char letter : printable(help)) {
    in_code ^= letter == '`';
    if (letter == '|' || (!in_code && std::string_view("\\<*[").find(letter) != std::string_view::npos))
      text += '\\';
    text += letter;
  }
  return text;
}

std::string markdown_entry(const Symbol& symbol) {
  const std::string help = markdown_text(symbol.help);
  if (!symbol.is_primitive()) return fmt::format("| `{}` | {} |\n", synopsis_of(symbol), help);
  std::string text = fmt::format("\n### `{}`\n\n{}\n", symbol.name, help);
  if (!symbol.parameters.empty()) text += "\n| Parameter | Takes | Default | Meaning |\n|---|---|---|---|\n";
  for (const Parameter& parameter : symbol.parameters) {
    text += fmt::format("| `{}` | {} | `{}` | {} |\n", parameter.name, values_of(parameter),
                        default_of(parameter), markdown_text(parameter.help));
  }
  return text;
}

std::string markdown_catalogue() {
  std::string text =
      "# The catalogue\n\n"
      "All that [pipelines](language.md) are made of. `./run catalogue` prints this page from the "
      "declarations.\n";
  for (const Chapter& chapter : chapters_of(pipeline_grammar())) {
    text += "\n## " + chapter.title + "\n";
    if (!chapter.symbols.front()->is_primitive()) text += "\n| Written | Value |\n|---|---|\n";
    for (const Symbol* symbol : chapter.symbols) text += markdown_entry(*symbol);
  }
  return text;
}

int run_primitives(const Arguments& arguments) {
  std::cout << (arguments.has("markdown") ? markdown_catalogue() : terminal_catalogue());
  return exit_done;
}

const Registration primitives_registration({
    .name = "primitives",
    .summary = "List the building blocks of pipelines, with their parameters",
    .usage = "[--markdown]",
    .options = {{"markdown", "", "Write the list as Markdown"}},
    .examples = {"drover primitives | less", "drover primitives --markdown > catalogue.md"},
    .run = run_primitives,
});

}  // namespace
}  // namespace drover::cli
