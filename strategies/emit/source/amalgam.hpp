#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "strategies/catalogue/registry.hpp"

namespace drover {

/// Headers joined into one text that needs only the standard library.
struct Amalgam {
  std::set<std::string> system_includes;  ///< The `#include <...>` lines that may go before all of `code`.
  std::string code;                       ///< In UTF-8 with LF, however the headers were saved.
  std::set<std::string> macros{};         ///< Those that `code` may define.
};

/// Joins `headers` and the project headers that they include, as if DROVER_CATALOGUE and DROVER_DISPATCH
/// were undefined. Throws InputError if `sources` lacks one that the judge's compiler would come to.
Amalgam amalgamate(const std::vector<std::string>& headers, const Sources& sources);

/// C++ without its comments and white space.
std::string essence_of(std::string_view code);

}  // namespace drover
