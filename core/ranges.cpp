#include "core/ranges.hpp"

#include <string>

#include "core/counts.hpp"
#include "core/spelling.hpp"
#include "core/words.hpp"

namespace drover::detail {
namespace {

std::optional<WholeRange> range_between(std::string_view first, std::string_view end, bool includes_end) {
  const std::optional<std::uint64_t> from = parse_seed(first);
  const std::optional<std::uint64_t> to = parse_seed(end);
  if (!from || !to || (!includes_end && *to == 0)) return std::nullopt;
  return WholeRange{*from, includes_end ? *to : *to - 1};
}

/// What stands in the brackets of `[0, 100)`, `range(0, 100)` or `range(100)`.
std::optional<WholeRange> half_open_range(std::string_view inside) {
  const std::size_t comma = inside.find(',');
  if (comma == std::string_view::npos) return range_between("0", inside, false);
  return range_between(inside.substr(0, comma), inside.substr(comma + 1), false);
}

}  // namespace

std::optional<WholeRange> parse_range(std::string_view text) {
  if (const auto number = parse_integer<std::uint64_t>(text)) return WholeRange{*number, *number};
  const std::string spelling = plain_spelling(text);
  const std::string_view plain = spelling;
  for (const std::string_view opening : {"range(", "["}) {
    if (plain.starts_with(opening) && plain.ends_with(')'))
      return half_open_range(plain.substr(opening.size(), plain.size() - opening.size() - 1));
  }
  for (const std::string_view link : {"..<", "..=", "...", "..", "--", "-", "~", "to", ":"}) {
    const std::size_t at = plain.find(link);
    if (at == std::string_view::npos) continue;
    const auto range = range_between(plain.substr(0, at), plain.substr(at + link.size()), link != "..<");
    if (range && link == ":") {
      throw Ambiguity("a colon leaves the last number out in Python, but not in R; write " +
                      std::to_string(range->first) + "-" + std::to_string(range->last) + " to have it in");
    }
    return range;
  }
  return range_between(plain, plain, true);
}

}  // namespace drover::detail
