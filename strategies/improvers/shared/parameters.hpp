#pragma once

#ifdef DROVER_CATALOGUE
namespace drover::detail {

inline ParameterDeclaration heat_parameter() {
  return primitives::number("heat", "The mean of the extra commands that a change may cost.",
                            "cool(0.25, 0.15)", {0.02, 3, Scale::logarithmic});
}

}  // namespace drover::detail
#endif
