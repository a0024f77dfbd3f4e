#pragma once

#include <cstdint>
#include <cstring>

#if defined(__AVX2__)
#include <immintrin.h>
#endif

// Two rows of a board, 64 bytes, in three forms that give the same bytes. `+` and `-` saturate.
// `from_left` and `from_right` move each byte one column; what they put in column 0 or 31 differs between
// the forms, and is only ever added to the price of crossing the border, which saturates.
namespace drover::detail {

/// In the vector extension of GCC and clang, which becomes NEON on ARM and SSE2 on any x86-64.
struct PortableLanes {
  static constexpr const char* name = "portable";
  using Self = PortableLanes;
  using Part = std::uint8_t __attribute__((vector_size(16)));
  Part p0, p1, p2, p3;

  static Self load(const std::uint8_t* from) {
    return {part_at(from), part_at(from + 16), part_at(from + 32), part_at(from + 48)};
  }
  static Self all(std::uint8_t value) {
    const Part part = Part{} + value;
    return {part, part, part, part};
  }
  void store(std::uint8_t* to) const {
    std::memcpy(to, &p0, 16);
    std::memcpy(to + 16, &p1, 16);
    std::memcpy(to + 32, &p2, 16);
    std::memcpy(to + 48, &p3, 16);
  }
  friend Self operator+(Self a, Self b) {
    return each([](Part x, Part y) { return x + least(y, ~x); }, a, b);
  }
  friend Self operator-(Self a, Self b) {
    return each([](Part x, Part y) { return x - least(x, y); }, a, b);
  }
  friend Self operator&(Self a, Self b) {
    return each([](Part x, Part y) { return x & y; }, a, b);
  }
  friend Self min(Self a, Self b) {
    return each([](Part x, Part y) { return least(x, y); }, a, b);
  }
  friend Self halved(Self a) {
    return each([](Part x) { return x >> 1; }, a);
  }

  /// `value` where `flags` has one of `bits`, which are below 128, and elsewhere 0.
  friend Self only_where(Self flags, Self bits, Self value) {
    return each([](Part set, Part x) -> Part { return set == 0 ? Part{} : x; }, flags& bits, value);
  }

  /// The lesser of both where `flags` has one of `bits`, elsewhere `a`.
  friend Self min_where(Self flags, Self bits, Self a, Self b) {
    return each([](Part set, Part x, Part y) -> Part { return set == 0 ? x : least(x, y); }, flags& bits, a,
                b);
  }

  /// The second row of `upper` and the first of `lower`.
  friend Self between(Self upper, Self lower) { return {upper.p2, upper.p3, lower.p0, lower.p1}; }
  friend Self from_left(Self a) {
    return {window<15>(Part{}, a.p0), window<15>(a.p0, a.p1), window<15>(Part{}, a.p2),
            window<15>(a.p2, a.p3)};
  }
  friend Self from_right(Self a) {
    return {window<1>(a.p0, a.p1), window<1>(a.p1, Part{}), window<1>(a.p2, a.p3), window<1>(a.p3, Part{})};
  }

  static Part part_at(const std::uint8_t* from) {
    Part part;
    std::memcpy(&part, from, sizeof part);
    return part;
  }
  static Part least(Part x, Part y) { return x < y ? x : y; }

  template <class Function, class... Operands>
  static Self each(Function function, Operands... of) {
    return {function(of.p0...), function(of.p1...), function(of.p2...), function(of.p3...)};
  }

  /// Bytes `n` to `n + 15` of the two parts, as two shifts, since SSE2 has no shuffle of bytes.
  template <int n>
  static Part window(Part low, Part high) {
    return shifted<n>(low, Part{}) | shifted<n>(Part{}, high);
  }

  template <int n>
  static Part shifted(Part low, Part high) {
#if defined(__clang__)
    return __builtin_shufflevector(low, high, n, n + 1, n + 2, n + 3, n + 4, n + 5, n + 6, n + 7, n + 8,
                                   n + 9, n + 10, n + 11, n + 12, n + 13, n + 14, n + 15);
#else  // GCC has had that only since version 12.
    constexpr Part places{n,     n + 1, n + 2,  n + 3,  n + 4,  n + 5,  n + 6,  n + 7,
                          n + 8, n + 9, n + 10, n + 11, n + 12, n + 13, n + 14, n + 15};
    return __builtin_shuffle(low, high, places);
#endif
  }
};

#if defined(__AVX512BW__)
struct Avx512Lanes {
  static constexpr const char* name = "avx512";
  using Self = Avx512Lanes;
  __m512i bytes;

  static Self load(const std::uint8_t* from) { return {_mm512_loadu_si512(from)}; }
  static Self all(std::uint8_t value) { return {_mm512_set1_epi8(static_cast<char>(value))}; }
  void store(std::uint8_t* to) const { _mm512_storeu_si512(to, bytes); }
  friend Self operator+(Self a, Self b) { return {_mm512_adds_epu8(a.bytes, b.bytes)}; }
  friend Self operator-(Self a, Self b) { return {_mm512_subs_epu8(a.bytes, b.bytes)}; }
  friend Self operator&(Self a, Self b) { return {_mm512_and_si512(a.bytes, b.bytes)}; }
  friend Self min(Self a, Self b) { return {_mm512_min_epu8(a.bytes, b.bytes)}; }
  friend Self halved(Self a) { return Self{_mm512_srli_epi16(a.bytes, 1)} & all(127); }
  friend Self only_where(Self flags, Self bits, Self value) {
    return {_mm512_maskz_mov_epi8(_mm512_test_epi8_mask(flags.bytes, bits.bytes), value.bytes)};
  }
  friend Self min_where(Self flags, Self bits, Self a, Self b) {
    return {_mm512_mask_min_epu8(a.bytes, _mm512_test_epi8_mask(flags.bytes, bits.bytes), a.bytes, b.bytes)};
  }
  friend Self between(Self upper, Self lower) { return {shifted<4>(upper.bytes, lower.bytes)}; }
  friend Self from_left(Self a) { return {_mm512_alignr_epi8(a.bytes, shifted<6>(a.bytes, a.bytes), 15)}; }
  friend Self from_right(Self a) { return {_mm512_alignr_epi8(shifted<2>(a.bytes, a.bytes), a.bytes, 1)}; }

  // The masked form, since GCC 12 warns of an uninitialised value inside the plain one.
  template <int words>
  static __m512i shifted(__m512i low, __m512i high) {
    return _mm512_maskz_alignr_epi64(0xff, high, low, words);
  }
};
#endif

#if defined(__AVX2__)
struct Avx2Lanes {
  static constexpr const char* name = "avx2";
  using Self = Avx2Lanes;
  __m256i first;
  __m256i second;

  static Self load(const std::uint8_t* from) {
    const auto* rows = reinterpret_cast<const __m256i*>(from);
    return {_mm256_loadu_si256(rows), _mm256_loadu_si256(rows + 1)};
  }
  static Self all(std::uint8_t value) {
    const __m256i row = _mm256_set1_epi8(static_cast<char>(value));
    return {row, row};
  }
  void store(std::uint8_t* to) const {
    _mm256_storeu_si256(reinterpret_cast<__m256i*>(to), first);
    _mm256_storeu_si256(reinterpret_cast<__m256i*>(to) + 1, second);
  }
  friend Self operator+(Self a, Self b) {
    return {_mm256_adds_epu8(a.first, b.first), _mm256_adds_epu8(a.second, b.second)};
  }
  friend Self operator-(Self a, Self b) {
    return {_mm256_subs_epu8(a.first, b.first), _mm256_subs_epu8(a.second, b.second)};
  }
  friend Self operator&(Self a, Self b) { return {a.first & b.first, a.second & b.second}; }
  friend Self min(Self a, Self b) {
    return {_mm256_min_epu8(a.first, b.first), _mm256_min_epu8(a.second, b.second)};
  }
  friend Self halved(Self a) {
    return Self{_mm256_srli_epi16(a.first, 1), _mm256_srli_epi16(a.second, 1)} & all(127);
  }
  friend Self only_where(Self flags, Self bits, Self value) {
    const Self set = flags & bits;
    return {_mm256_sign_epi8(value.first, set.first), _mm256_sign_epi8(value.second, set.second)};
  }
  friend Self min_where(Self flags, Self bits, Self a, Self b) {
    const Self set = flags & bits;
    const __m256i zero = _mm256_setzero_si256();
    return min(
        a, {b.first | _mm256_cmpeq_epi8(set.first, zero), b.second | _mm256_cmpeq_epi8(set.second, zero)});
  }
  friend Self between(Self upper, Self lower) { return {upper.second, lower.first}; }
  friend Self from_left(Self a) {
    return {_mm256_alignr_epi8(a.first, swapped(a.first), 15),
            _mm256_alignr_epi8(a.second, swapped(a.second), 15)};
  }
  friend Self from_right(Self a) {
    return {_mm256_alignr_epi8(swapped(a.first), a.first, 1),
            _mm256_alignr_epi8(swapped(a.second), a.second, 1)};
  }

  static __m256i swapped(__m256i row) { return _mm256_permute2x128_si256(row, row, 1); }
};
#endif

#if defined(__AVX512BW__)
using WidestLanes = Avx512Lanes;
#elif defined(__AVX2__)
using WidestLanes = Avx2Lanes;
#else
using WidestLanes = PortableLanes;
#endif

}  // namespace drover::detail
