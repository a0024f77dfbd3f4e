#pragma once

#include <map>

#include "evolve/marks/cpp_tokens.hpp"

namespace drover {

/// Which names of a source stand for whole numbers and which for real ones, as far as plain declarations,
/// aliases and macros tell. So `double weight = 1;` may become 0.8, and `int rounds = 1e6;` stays whole.
class DeclaredTypes {
 public:
  DeclaredTypes();

  /// Call it for each token in turn.
  void note(CppTokens code, std::size_t place);
  /// By the last declaration so far.
  std::optional<bool> is_whole(std::string_view name) const;

 private:
  std::map<std::string_view, bool> built_in_;
  std::map<std::string_view, std::optional<bool>> declared_;
  std::string_view alias_;  ///< The name that a `using` or a `#define` is giving a meaning.
};

}  // namespace drover
