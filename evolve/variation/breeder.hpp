#pragma once

#include <string_view>

#include "core/random.hpp"
#include "evolve/variation/freedom.hpp"

namespace drover {

/// No offspring is larger than this, unless its parent already was.
inline constexpr int offspring_size_limit = 600;

struct Offspring {
  Tree tree;
  std::string_view origin;  ///< The operator's name.
  int parents = 0;          ///< Whether it comes of neither, the first or both.
};

/// Any pipeline, well typed and within the size limit.
Tree random_pipeline(const Grammar& grammar, Random& random);

/// The same, made from the parents by an operator drawn at random. It differs from both, unless
/// `freedom` leaves no other.
Offspring breed(const Tree& parent, const Tree& other_parent, const Freedom& freedom, Random& random);

}  // namespace drover
