#include "core/seeds.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <string>

#include "core/words.hpp"

namespace drover {
namespace {

using detail::Words;

class SeedList {
 public:
  /// Adds a seed or a range.
  void add(std::string_view item, const Words& place) {
    const std::size_t dash = item.find('-');
    const auto first = parse_integer<std::uint64_t>(item.substr(0, dash));
    const auto last =
        dash == std::string_view::npos ? first : parse_integer<std::uint64_t>(item.substr(dash + 1));
    if (!first || !last) {
      throw place.error("expected a seed from 0 to 2^64-1, or a range such as 0-99, not " + quote(item));
    }
    if (*last < *first) throw place.error("the range " + quote(item) + " runs backwards");
    if (*last - *first >= max_seeds - seeds_.size()) {
      throw place.error("there are more seeds than the limit of " + std::to_string(max_seeds));
    }
    const auto later = ranges_.upper_bound(*last);
    if (later != ranges_.begin() && std::prev(later)->second >= *first) {
      throw place.error("seed " + std::to_string(std::max(*first, std::prev(later)->first)) +
                        " is listed twice");
    }
    ranges_.emplace(*first, *last);
    for (std::uint64_t offset = 0; offset <= *last - *first; ++offset) seeds_.push_back(*first + offset);
  }

  const std::vector<std::uint64_t>& seeds() const { return seeds_; }

 private:
  std::vector<std::uint64_t> seeds_;
  std::map<std::uint64_t, std::uint64_t> ranges_;  ///< From the first seed of each to its last.
};

}  // namespace

std::vector<std::uint64_t> parse_seeds(const Text& text) {
  Text spaced = text;
  std::replace(spaced.content.begin(), spaced.content.end(), ',', ' ');
  Words words(spaced);
  SeedList list;
  while (!words.at_end()) {
    const std::string_view word = words.next({});
    const std::size_t comment = word.find('#');
    if (comment > 0) list.add(word.substr(0, comment), words);
    if (comment != std::string_view::npos) words.skip_line();
  }
  if (list.seeds().empty()) throw InputError(text.name, "no seed is listed");
  return list.seeds();
}

}  // namespace drover
