#pragma once

#ifdef DROVER_CATALOGUE
namespace drover::detail {

inline ParameterDeclaration groups_parameter() {
  return primitives::part("groups", "Puts the robots into groups; a group command moves all robots of one.",
                          "single()");
}

inline ParameterDeclaration walls_parameter() {
  return primitives::part("walls", "Suggests where to add walls; the routes decide in the end.", "none()");
}

}  // namespace drover::detail
#endif
