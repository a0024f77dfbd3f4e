#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "strategies/emit/source/cpp_lines.hpp"

namespace drover::detail {

/// Ordered so that `std::min` is "and", and `std::max` is "or".
enum class Truth : std::uint8_t { no, maybe, yes };

inline Truth negation(Truth truth) { return static_cast<Truth>(2 - static_cast<int>(truth)); }

/// What is known of the macros while a submission is compiled.
class Macros {
 public:
  /// For any compiler and flags: only that the macros of the drover build are undefined.
  static Macros anywhere();

  /// On the judge, which defines ONLINE_JUDGE and none of a user's own, such as LOCAL.
  static Macros on_judge();

  /// Follows a #define or #undef, of which `reached` says whether the compiler comes to it.
  void follow(const CppLine& directive, Truth reached);

  Truth is_defined(const std::string& name) const;

  /// The value of the condition of an #if. It knows comparisons and logic; arithmetic gives `maybe`.
  Truth holds(std::span<const CppToken> condition) const;

  /// `tokens`, or if they are the name of a macro with a known value, that value.
  std::span<const CppToken> expanded(std::span<const CppToken> tokens) const;

 private:
  struct Macro {
    Truth is_defined;
    std::optional<std::vector<CppToken>> value{};
  };

  std::map<std::string, Macro> known_;
  bool knows_users_macros_ = false;
};

}  // namespace drover::detail
