#pragma once

#include <compare>
#include <cstdint>

namespace drover {

/// The numbers of pipelines: four decimals, saturating at ±100,000. Unlike `double`, they give the same
/// result whether or not a compiler fuses multiplications and additions.
class Fixed {
 public:
  static constexpr std::int64_t one = 10'000;
  static constexpr std::int64_t largest_raw = 100'000 * one;

  constexpr Fixed() = default;
  constexpr Fixed(int whole) : Fixed(from_raw(whole * one)) {}  // NOLINT(google-explicit-constructor)

  /// For literals only, hence `consteval`: no floating-point arithmetic happens at run time.
  consteval Fixed(double literal)  // NOLINT(google-explicit-constructor)
      : Fixed(from_raw(static_cast<std::int64_t>(literal * one + (literal < 0 ? -0.5 : 0.5)))) {}

  static constexpr Fixed from_raw(std::int64_t raw) {
    Fixed number;
    number.raw_ = raw < -largest_raw ? -largest_raw : raw > largest_raw ? largest_raw : raw;
    return number;
  }

  constexpr std::int64_t raw() const { return raw_; }
  constexpr int rounded() const { return static_cast<int>((raw_ + (raw_ < 0 ? -one : one) / 2) / one); }

  /// This share of `amount`, rounded toward zero.
  constexpr std::int64_t of(std::int64_t amount) const {
    return amount / one * raw_ + amount % one * raw_ / one;
  }

  friend constexpr Fixed operator+(Fixed a, Fixed b) { return from_raw(a.raw_ + b.raw_); }
  friend constexpr Fixed operator-(Fixed a, Fixed b) { return from_raw(a.raw_ - b.raw_); }

  // Products and quotients are long and everywhere, but in no inner loop: inlining them only slows the
  // compiler.
  [[gnu::noinline]] friend constexpr Fixed operator*(Fixed a, Fixed b) {
    return from_raw(a.raw_ * b.raw_ / one);
  }

  /// Division by zero gives the dividend, so that every expression has a value.
  [[gnu::noinline]] friend constexpr Fixed operator/(Fixed a, Fixed b) {
    return b.raw_ == 0 ? a : from_raw(a.raw_ * one / b.raw_);
  }

  friend constexpr auto operator<=>(const Fixed&, const Fixed&) = default;

 private:
  std::int64_t raw_ = 0;
};

}  // namespace drover
