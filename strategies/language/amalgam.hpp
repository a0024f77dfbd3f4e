#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "strategies/language/registry.hpp"

namespace drover {

/// Headers joined into one text that needs only the standard library.
struct Amalgam {
  std::set<std::string> system_includes;  ///< The `#include <...>` lines that stood under no condition.
  std::string code;
};

/// Joins `headers` and the project headers that they include, as if DROVER_CATALOGUE and DROVER_DISPATCH
/// were undefined. Throws InputError if `sources` lacks one.
Amalgam amalgamate(const std::vector<std::string>& headers, const Sources& sources);

/// C++ without its comments and white space.
std::string essence_of(std::string_view code);

}  // namespace drover
