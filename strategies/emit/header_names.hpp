#pragma once

#include <set>
#include <string>
#include <vector>

#include "strategies/emit/source/cpp_lines.hpp"

namespace drover::detail {

/// What a header offers and wants, as far as its tokens tell without parsing C++.
struct HeaderNames {
  std::set<std::string> declared;  ///< Its macros, and what it declares in a namespace.
  std::set<std::string> borrowed;  ///< What it uses, and declares nowhere.
  std::set<std::string> members;   ///< What it reaches through an object, a class or `std`.
  bool opens_namespace = false;    ///< By a `using namespace` outside any function.
};

HeaderNames names_in(const std::vector<const CppLine*>& lines);

}  // namespace drover::detail
