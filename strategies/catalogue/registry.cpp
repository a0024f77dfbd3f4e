#include "strategies/catalogue/registry.hpp"

#include <stdexcept>

#include "core/input_error.hpp"
#include "strategies/language/parse.hpp"
#include "strategies/language/wording.hpp"

namespace drover {
namespace {

[[noreturn]] void refuse_declaration(const Entry& entry, const std::string& cause) {
  throw InputError(entry.header, "in the declaration of '" + entry.declaration->name + "': " + cause);
}

bool is_identifier(const std::string& name) {
  return is_word(name) && std::all_of(name.begin(), name.end(), [](char letter) {
           return is_word({&letter, 1}) || (letter >= '0' && letter <= '9');
         });
}

Parameter parameter_of(const ParameterDeclaration& declared, const Type& type, const Entry& entry) {
  const auto require = [&](bool holds, const std::string& cause) {
    if (!holds) refuse_declaration(entry, "'" + declared.name + "' " + cause);
  };
  require(is_identifier(declared.name), "is not a name of letters, digits and underscores");
  const bool is_number = type.kind == number_kind;
  const char* form = !type.is_list ? (is_number ? "number(...)" : "part(...)")
                                   : (is_number ? "list(...) and a range" : "list(...) and no range");
  require(declared.range.has_value() == is_number && declared.items.has_value() == type.is_list,
          "is " + describe(type) + " in the signature; declare it with " + form);
  const Range range = declared.range.value_or(Range{});
  const auto [fewest, most] = declared.items.value_or(std::pair(0, 0));
  require(range.low <= range.high, "has a range that ends before it starts");
  require(range.scale != Scale::logarithmic || range.low > 0,
          "has a logarithmic range that does not start above 0");
  require(range.scale != Scale::integer ||
              (range.low == range.low.rounded() && range.high == range.high.rounded()),
          "has an integer range whose ends are not whole");
  require(fewest >= 0 && fewest <= most, "has item counts that are not 0 <= fewest <= most");
  return {declared.name, declared.help, type, range, fewest, most, {}};
}

Symbol symbol_of(const Entry& entry) {
  const Declaration& declared = *entry.declaration;
  if (!is_identifier(declared.name) || !("/" + entry.header).ends_with("/" + declared.name + ".hpp")) {
    refuse_declaration(entry, "a primitive, its function and its header have one name");
  }
  if (declared.parameters.size() != declared.signature.size()) {
    refuse_declaration(entry, "the function has " +
                                  counted(static_cast<int>(declared.signature.size()), "parameter") +
                                  ", the declaration " + std::to_string(declared.parameters.size()));
  }
  Symbol symbol{declared.name, declared.kind, declared.help, {}, Scope::instance, {}};
  for (const ParameterDeclaration& parameter : declared.parameters) {
    for (const Parameter& earlier : symbol.parameters) {
      if (earlier.name == parameter.name)
        refuse_declaration(entry, "two parameters are named '" + earlier.name + "'");
    }
    symbol.parameters.push_back(parameter_of(parameter, declared.signature[symbol.parameters.size()], entry));
  }
  return symbol;
}

/// A default may lean on other defaults, so they are read in rounds until one brings nothing new.
void read_defaults(Grammar& grammar, const std::vector<Entry>& entries) {
  std::string faults;
  for (bool progressed = true; progressed;) {
    progressed = false;
    faults.clear();
    for (std::size_t symbol = 0; symbol < entries.size(); ++symbol) {
      const Entry& entry = entries[symbol];
      for (std::size_t index = 0; index < entry.declaration->parameters.size(); ++index) {
        Parameter& parameter = grammar.symbols[symbol].parameters[index];
        if (!parameter.fallback.name.empty()) continue;
        try {
          const std::string& text = entry.declaration->parameters[index].fallback;
          parameter.fallback = parse_part(text, {parameter.type, &parameter}, grammar, entry.header);
          progressed = true;
        } catch (const InputError& error) {
          faults += "\n" + entry.header + ": in the default of '" + parameter.name + "': " + error.cause;
        }
      }
    }
  }
  if (!faults.empty()) throw InputError("", faults.substr(1));
}

Registry& open_registry() {
  static Registry all = detail::builtin_primitives();
  return all;
}

}  // namespace

const Entry& Registry::entry(std::string_view name) const {
  for (const Entry& candidate : entries) {
    if (candidate.declaration->name == name) return candidate;
  }
  throw std::invalid_argument("no primitive is named '" + std::string(name) + "'");
}

Grammar make_grammar(const std::vector<Entry>& entries, std::string_view root_kind) {
  const Grammar expressions{"", expression_symbols()};
  Grammar grammar{std::string(root_kind), {}};
  for (const Entry& entry : entries) {
    const std::string& name = entry.declaration->name;
    if (grammar.find(name) != nullptr || expressions.find(name) != nullptr || name == "version") {
      refuse_declaration(entry, "that name is taken");
    }
    grammar.symbols.push_back(symbol_of(entry));
  }
  grammar.symbols.insert(grammar.symbols.end(), expressions.symbols.begin(), expressions.symbols.end());
  read_defaults(grammar, entries);
  return grammar;
}

const Registry& registry() { return open_registry(); }

bool register_own_primitives(const Registry& own) {
  Registry& all = open_registry();
  all.entries.insert(all.entries.end(), own.entries.begin(), own.entries.end());
  all.sources.insert(own.sources.begin(), own.sources.end());
  all.include_folders.insert(all.include_folders.end(), own.include_folders.begin(),
                             own.include_folders.end());
  return true;
}

}  // namespace drover
