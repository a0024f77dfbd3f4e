#pragma once

#include <string>
#include <string_view>

// A candidate's text as its difference from its parent's, in a few bytes.
namespace drover::detail {

/// If only numbers differ, all numbers, at two characters a byte. Otherwise what lies between the common
/// start and the common end.
std::string delta_between(std::string_view parent, std::string_view text);

/// Throws `std::logic_error` if the delta is damaged.
std::string with_delta(std::string_view parent, std::string_view delta);

}  // namespace drover::detail
