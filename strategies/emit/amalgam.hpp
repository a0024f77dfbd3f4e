#pragma once

#include <set>
#include <string>
#include <vector>

#include "strategies/catalogue/registry.hpp"

namespace drover::detail {

/// Headers joined into one text that needs only the standard library.
struct Amalgam {
  std::set<std::string> standard_includes;  ///< Names such as "<vector>", to include before `code`.
  std::string code;                         ///< In UTF-8 with LF. It leaves no macro defined.
};

/// Joins `headers`, each of which compiles alone, with what they include of the registry's sources and the
/// definitions that they need from core/. Other includes, and conditions, are left to the judge's compiler.
/// Throws InputError for an include that cannot be followed.
Amalgam amalgamate(std::vector<std::string> headers, const Registry& registry);

}  // namespace drover::detail
