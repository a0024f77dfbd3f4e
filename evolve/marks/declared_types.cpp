#include "evolve/marks/declared_types.hpp"

namespace drover {

DeclaredTypes::DeclaredTypes() : built_in_{{"float", false}, {"double", false}} {
  for (const char* name : {"bool", "char", "short", "int", "long", "signed", "unsigned", "size_t", "int8_t",
                           "int16_t", "int32_t", "int64_t", "uint8_t", "uint16_t", "uint32_t", "uint64_t"})
    built_in_[name] = true;
}

void DeclaredTypes::note(CppTokens code, std::size_t place) {
  if (place == 0) return;
  const CppToken& token = code[place];
  const CppToken& before = code[place - 1];
  if (token.text == ";" || token.text == "<" || token.text == "#" ||
      token.in_directive != before.in_directive)
    alias_ = {};
  if (token.sort != CppToken::Sort::word) return;
  if (before.text == "using" || (before.text == "define" && before.in_directive)) {
    declared_[alias_ = token.text] = std::nullopt;
  } else if (!alias_.empty()) {
    declared_[alias_] = is_whole(token.text);
  } else if (before.sort == CppToken::Sort::word && before.text != "else" && !before.in_directive) {
    // A name that another follows is itself a type. In `double const x`, the type passes through `const`.
    const bool is_last = place + 1 == code.size() || code[place + 1].sort != CppToken::Sort::word;
    if (is_last || token.text == "const") declared_[token.text] = is_whole(before.text);
  }
}

std::optional<bool> DeclaredTypes::is_whole(std::string_view name) const {
  if (const auto found = built_in_.find(name); found != built_in_.end()) return found->second;
  const auto found = declared_.find(name);
  return found == declared_.end() ? std::nullopt : found->second;
}

}  // namespace drover
