#include "strategies/language/parse.hpp"

#include "core/input_error.hpp"
#include "strategies/language/print.hpp"
#include "strategies/language/syntax.hpp"
#include "strategies/language/wording.hpp"

namespace drover {
namespace {

using detail::Syntax;
using detail::Token;
using detail::Tokens;

void read_version(Tokens& tokens) {
  if (!tokens.take("version")) return;
  const Token number = tokens.next();
  if (number.sort != Token::Sort::number || number.value < 1 || number.value != number.value.rounded()) {
    tokens.fail_expecting("a version number");
  }
  if (number.value > pipeline_version) {
    tokens.fail(number.position, "written in version " + std::to_string(number.value.rounded()) +
                                     " of the pipeline language, but this drover reads up to version " +
                                     std::to_string(pipeline_version) + "; use a newer drover");
  }
  tokens.take();
}

/// Turns syntax into a well-typed tree, with arguments in declared order.
class Resolver {
 public:
  Resolver(const Grammar& grammar, const Tokens& tokens) : grammar_(grammar), tokens_(tokens) {}

  Tree resolve(const Syntax& syntax, const Place& place) const {
    const Symbol* symbol = grammar_.find(syntax.name);
    Tree tree{syntax.name, to_double(syntax.value), {}};
    tree.children.resize(symbol != nullptr ? symbol->parameters.size() : syntax.children.size());
    if (const auto fault = node_fault(tree, place, grammar_)) tokens_.fail(syntax.position, *fault);

    const std::vector<const Syntax*> arguments = match(syntax, symbol, tree.children.size());
    for (std::size_t index = 0; index < arguments.size(); ++index) {
      tree.children[index] = arguments[index] != nullptr
                                 ? resolve(*arguments[index], child_place(tree, place, index, grammar_))
                                 : fallback(syntax, symbol->parameters[index]);
    }
    return tree;
  }

 private:
  /// What was written for each child; null where nothing was.
  std::vector<const Syntax*> match(const Syntax& call, const Symbol* symbol, std::size_t count) const {
    std::vector<const Syntax*> arguments(count);
    std::size_t unnamed = 0;
    bool any_named = false;
    for (const Syntax& argument : call.children) {
      if (!argument.label.text.empty()) {
        any_named = true;
        const std::size_t index = index_of(argument.label, call, symbol);
        if (arguments[index] != nullptr) {
          tokens_.fail(argument.label.position, "'" + std::string(argument.label.text) + "' is given twice");
        }
        arguments[index] = &argument;
      } else if (any_named) {
        tokens_.fail(argument.position, "an argument without a name cannot follow a named one");
      } else if (unnamed == count) {
        tokens_.fail(argument.position,
                     "'" + call.name + "' takes " + counted(static_cast<int>(count), "argument"));
      } else {
        arguments[unnamed++] = &argument;
      }
    }
    return arguments;
  }

  std::size_t index_of(const Token& label, const Syntax& call, const Symbol* symbol) const {
    std::vector<std::string> names;
    if (symbol != nullptr) {
      for (const Parameter& parameter : symbol->parameters) names.push_back(parameter.name);
    }
    const auto found = std::find(names.begin(), names.end(), label.text);
    if (found != names.end()) return found - names.begin();
    tokens_.fail(label.position, "'" + call.name + "' has no parameter '" + std::string(label.text) + "'" +
                                     suggest(label.text, names));
  }

  const Tree& fallback(const Syntax& call, const Parameter& parameter) const {
    if (!parameter.fallback.name.empty()) return parameter.fallback;
    tokens_.fail(call.position, "'" + call.name + "' needs a value for '" + parameter.name + "'");
  }

  const Grammar& grammar_;
  const Tokens& tokens_;
};

}  // namespace

Tree parse_part(std::string_view text, const Place& place, const Grammar& grammar, const std::string& file) {
  if (text.size() > max_pipeline_bytes)
    throw InputError(file, "larger than the limit of 1 MiB for a pipeline");
  Tokens tokens(text, file);
  read_version(tokens);
  return Resolver(grammar, tokens).resolve(detail::read_syntax(tokens), place);
}

Tree parse(std::string_view text, const Grammar& grammar, const std::string& file) {
  Tree tree = parse_part(text, root_place(grammar), grammar, file);
  if (const auto fault = find_fault(tree, grammar)) throw InputError(file, "with its defaults, " + *fault);
  return tree;
}

}  // namespace drover
