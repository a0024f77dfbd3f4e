#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "strategies/catalogue/registry.hpp"
#include "strategies/emit/cpp_lines.hpp"

namespace drover::detail {

/// One file as a submission holds it: without `#pragma once`, and without the blocks that no submission
/// compiles, which begin with `#ifdef DROVER_CATALOGUE`, `#ifdef DROVER_DISPATCH` or `#if 0`.
struct Header {
  explicit Header(std::string_view source);

  std::vector<CppLine> lines;
  bool has_pragma_once = false;
  std::string guard;  ///< The macro of an include guard around all of it.
};

/// The path among the registry's sources of `name`, written "x.hpp" or <x.hpp> in the file `includer`.
std::optional<std::string> locate(std::string_view name, const std::string& includer,
                                  const Registry& registry);

}  // namespace drover::detail
