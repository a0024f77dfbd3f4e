#pragma once

#include <string>

#include "strategies/catalogue/registry.hpp"

namespace drover {

/// Sixteen hex digits that change whenever a pipeline's score could: a hash of the code of core/, strategies/
/// and the user's own headers, less comments and layout.
const std::string& catalogue_fingerprint();

namespace detail {

std::string fingerprint_of(const Sources& sources);

}  // namespace detail
}  // namespace drover
