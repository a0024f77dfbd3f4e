#pragma once

#include <string>

namespace drover {

/// Sixteen hex digits that change whenever a pipeline's plan could: a hash of the parameters' ranges and of
/// all code that a submission can hold, less comments and white space.
const std::string& catalogue_fingerprint();

}  // namespace drover
