#pragma once

#ifdef DROVER_CATALOGUE
namespace drover::detail {

inline ParameterDeclaration groups_parameter() {
  return primitives::part("groups", "Which robots move together.", "single()");
}

inline ParameterDeclaration walls_parameter() {
  return primitives::part("walls", "Where walls should stand.", "none()");
}

}  // namespace drover::detail
#endif
