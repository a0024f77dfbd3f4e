#pragma once

#include <cmath>
#include <string>
#include <string_view>
#include <vector>

#include "strategies/base/fixed.hpp"

namespace drover {

inline double to_double(Fixed number) { return static_cast<double>(number.raw()) / Fixed::one; }
inline Fixed to_fixed(double value) { return Fixed::from_raw(std::llround(value * Fixed::one)); }

/// A pipeline or a part of one, as a plain value.
///
/// - A primitive, operator or feature: `name`, and one child per parameter in declared order.
/// - A constant: `constant_name` and `value`, which in a pipeline is one that `Fixed` can hold.
/// - A list: `list_name`, and the items as children.
/// - A branch: `branch_name`, and a condition and two alternatives of the branch's own type as children.
struct Tree {
  static constexpr std::string_view constant_name = "#";
  static constexpr std::string_view list_name = "[]";
  static constexpr std::string_view branch_name = "if";

  std::string name;
  double value = 0;
  std::vector<Tree> children;

  bool is_constant() const { return name == constant_name; }
  bool is_list() const { return name == list_name; }
  bool is_branch() const { return name == branch_name; }

  bool operator==(const Tree&) const = default;
};

}  // namespace drover
