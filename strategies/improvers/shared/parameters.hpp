#pragma once

#ifdef DROVER_CATALOGUE
namespace drover::detail {

inline ParameterDeclaration heat_parameter() {
  return primitives::number(
      "heat",
      "Annealing temperature, in commands: a change that adds this many is accepted about one time in three.",
      "cool(0.25, 0.15)", {0.02, 3, Scale::logarithmic});
}

}  // namespace drover::detail
#endif
