#pragma once

#include <set>
#include <string>
#include <vector>

#include "strategies/emit/source/amalgam.hpp"

namespace drover::detail {

/// The part of a build that the headers `used` need, with no macro left defined. The build compiled the
/// headers `built` one after another, so each may lean on what those before it include, define and declare.
/// Throws InputError if `sources` lacks a header of that part.
Amalgam excerpt_of(const std::vector<std::string>& built, const std::set<std::string>& used,
                   const Sources& sources);

}  // namespace drover::detail
