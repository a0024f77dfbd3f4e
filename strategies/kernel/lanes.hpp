#pragma once

#include <cstdint>
#include <cstring>

#if defined(__AVX2__)
#include <immintrin.h>
#endif

// `width` bytes of a board, in three forms that give the same bytes: two rows with AVX-512, and otherwise
// one, since a sweep of two would not fit in 16 registers. `+` and `-` saturate.
// `from_above` and `from_below` move each byte one row, given the lanes before or after in memory.
// `from_left` and `from_right` move each byte one column; what they put in column 0 or 31 differs between
// the forms, and is only ever added to the price of crossing the border, which saturates.
// `in_register` changes nothing, but keeps GCC from loading a value again for each use.
namespace drover::detail {

/// In the vector extension of GCC and clang, which becomes NEON on ARM and SSE2 on any x86-64.
struct PortableLanes {
  static constexpr const char* name = "portable";
  using Self = PortableLanes;
  using Part = std::uint8_t __attribute__((vector_size(16)));
  static constexpr int width = 32;
  Part p0, p1;

  static Self load(const std::uint8_t* from) { return {part_at(from), part_at(from + 16)}; }
  static Self all(std::uint8_t value) { return {Part{} + value, Part{} + value}; }
  void store(std::uint8_t* to) const {
    std::memcpy(to, &p0, 16);
    std::memcpy(to + 16, &p1, 16);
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
  friend Self in_register(Self a) { return a; }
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

  friend Self from_above(Self before, Self /*a*/) { return before; }
  friend Self from_below(Self /*a*/, Self after) { return after; }
  friend Self from_left(Self a) { return {window<15>(Part{}, a.p0), window<15>(a.p0, a.p1)}; }
  friend Self from_right(Self a) { return {window<1>(a.p0, a.p1), window<1>(a.p1, Part{})}; }

  static Part part_at(const std::uint8_t* from) {
    Part part;
    std::memcpy(&part, from, sizeof part);
    return part;
  }
  static Part least(Part x, Part y) { return x < y ? x : y; }

  template <class Function, class... Operands>
  static Self each(Function function, Operands... of) {
    return {function(of.p0...), function(of.p1...)};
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
  static constexpr int width = 64;
  __m512i bytes;

  static Self load(const std::uint8_t* from) { return {_mm512_loadu_si512(from)}; }
  static Self all(std::uint8_t value) { return {_mm512_set1_epi8(static_cast<char>(value))}; }
  void store(std::uint8_t* to) const { _mm512_storeu_si512(to, bytes); }
  friend Self operator+(Self a, Self b) { return {_mm512_adds_epu8(a.bytes, b.bytes)}; }
  friend Self operator-(Self a, Self b) { return {_mm512_subs_epu8(a.bytes, b.bytes)}; }
  friend Self operator&(Self a, Self b) { return {_mm512_and_si512(a.bytes, b.bytes)}; }
  friend Self min(Self a, Self b) { return {_mm512_min_epu8(a.bytes, b.bytes)}; }
  friend Self in_register(Self a) {
    asm("" : "+v"(a.bytes));
    return a;
  }
  friend Self halved(Self a) { return Self{_mm512_srli_epi16(a.bytes, 1)} & all(127); }
  friend Self only_where(Self flags, Self bits, Self value) {
    return {_mm512_maskz_mov_epi8(_mm512_test_epi8_mask(flags.bytes, bits.bytes), value.bytes)};
  }
  friend Self min_where(Self flags, Self bits, Self a, Self b) {
    return {_mm512_mask_min_epu8(a.bytes, _mm512_test_epi8_mask(flags.bytes, bits.bytes), a.bytes, b.bytes)};
  }
  friend Self from_above(Self before, Self a) { return {shifted<4>(before.bytes, a.bytes)}; }
  friend Self from_below(Self a, Self after) { return {shifted<4>(a.bytes, after.bytes)}; }
  friend Self from_left(Self a) { return {_mm512_alignr_epi8(a.bytes, swapped(a.bytes), 15)}; }
  friend Self from_right(Self a) { return {_mm512_alignr_epi8(swapped(a.bytes), a.bytes, 1)}; }

  /// The halves of each row.
  static __m512i swapped(__m512i rows) { return _mm512_maskz_permutex_epi64(0xff, rows, 0x4e); }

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
  static constexpr int width = 32;
  __m256i bytes;

  static Self load(const std::uint8_t* from) {
    return {_mm256_loadu_si256(reinterpret_cast<const __m256i*>(from))};
  }
  static Self all(std::uint8_t value) { return {_mm256_set1_epi8(static_cast<char>(value))}; }
  void store(std::uint8_t* to) const { _mm256_storeu_si256(reinterpret_cast<__m256i*>(to), bytes); }
  friend Self operator+(Self a, Self b) { return {_mm256_adds_epu8(a.bytes, b.bytes)}; }
  friend Self operator-(Self a, Self b) { return {_mm256_subs_epu8(a.bytes, b.bytes)}; }
  friend Self operator&(Self a, Self b) { return {a.bytes & b.bytes}; }
  friend Self min(Self a, Self b) { return {_mm256_min_epu8(a.bytes, b.bytes)}; }
  friend Self in_register(Self a) {
    asm("" : "+x"(a.bytes));
    return a;
  }
  friend Self halved(Self a) { return Self{_mm256_srli_epi16(a.bytes, 1)} & all(127); }
  friend Self only_where(Self flags, Self bits, Self value) {
    return {_mm256_sign_epi8(value.bytes, flags.bytes & bits.bytes)};
  }
  friend Self min_where(Self flags, Self bits, Self a, Self b) {
    return min(a, {b.bytes | _mm256_cmpeq_epi8(flags.bytes & bits.bytes, _mm256_setzero_si256())});
  }
  friend Self from_above(Self before, Self /*a*/) { return before; }
  friend Self from_below(Self /*a*/, Self after) { return after; }
  friend Self from_left(Self a) { return {_mm256_alignr_epi8(a.bytes, swapped(a.bytes), 15)}; }
  friend Self from_right(Self a) { return {_mm256_alignr_epi8(swapped(a.bytes), a.bytes, 1)}; }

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
