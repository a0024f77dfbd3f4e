#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace drover::detail {

/// Both ends belong to it. It may run backwards.
struct WholeRange {
  std::uint64_t first;
  std::uint64_t last;

  bool operator==(const WholeRange&) const = default;
};

/// One number, or `0-99` with any dash, `0..99`, `0~99`, `0 to 99`, `0..<100`, `[0, 100)`, `range(100)` and
/// the like. Returns nothing for anything else, and throws Ambiguity where the last number may be in or out.
std::optional<WholeRange> parse_range(std::string_view text);

}  // namespace drover::detail
