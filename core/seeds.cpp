#include "core/seeds.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <string>

#include "core/counts.hpp"
#include "core/ranges.hpp"
#include "core/spelling.hpp"
#include "core/words.hpp"

namespace drover {
namespace {

using detail::Words;

class SeedList {
 public:
  /// Adds a seed or a range.
  void add(std::string_view item, const Words& place) {
    const auto [first, last] = range_of(item, place);
    if (last < first) throw place.error("the range " + quote(item) + " runs backwards");
    if (last - first >= max_seeds - seeds_.size()) {
      throw place.error("there are more seeds than the limit of " + std::to_string(max_seeds));
    }
    const auto later = ranges_.upper_bound(last);
    if (later != ranges_.begin() && std::prev(later)->second >= first) {
      throw place.error("seed " + std::to_string(std::max(first, std::prev(later)->first)) +
                        " is listed twice");
    }
    ranges_.emplace(first, last);
    for (std::uint64_t offset = 0; offset <= last - first; ++offset) seeds_.push_back(first + offset);
  }

  const std::vector<std::uint64_t>& seeds() const { return seeds_; }

 private:
  static detail::WholeRange range_of(std::string_view item, const Words& place) {
    try {
      if (const auto range = detail::parse_range(item)) return *range;
    } catch (const detail::Ambiguity& ambiguity) {
      throw place.error(quote(item) + " is ambiguous: " + ambiguity.what());
    }
    throw place.error("expected a seed from 0 to 2^64-1, or a range such as 0-99, not " + quote(item));
  }

  std::vector<std::uint64_t> seeds_;
  std::map<std::uint64_t, std::uint64_t> ranges_;  ///< From the first seed of each to its last.
};

/// The text without comments, and with each range as one word.
std::string seed_words(std::string_view content) {
  std::string words;
  bool in_comment = false;
  for (const char character : detail::without_typography(content)) {
    in_comment = character == '#' || (in_comment && character != '\n');
    if (!in_comment) words += character == '\r' ? ' ' : character;
  }
  for (const std::string_view link : {" - ", " .. ", " ~ ", " to "})
    words = detail::replaced(words, link, detail::trimmed(link));
  return words;
}

/// Blanks the brackets or quotes around all of `words`, and returns the opening one.
char unwrap(std::string& words) {
  const std::string_view all = detail::trimmed(words);
  for (const std::string_view pair : {"[]", "()", "{}", "\"\"", "''", "``"}) {
    if (all.size() < 2 || all.front() != pair[0] || all.back() != pair[1]) continue;
    if (words.find(pair[1], words.find(pair[0]) + 1) != words.rfind(pair[1])) continue;
    words[words.rfind(pair[1])] = ' ';
    words[words.find(pair[0])] = ' ';
    return pair[0];
  }
  return '\0';
}

/// A comma parts seeds, but nobody means the seeds 1 and 0 by `1,000`.
void refuse_grouped_thousands(const Text& text) {
  const std::string_view all = text.content;
  constexpr std::string_view digits = "0123456789";
  for (std::size_t at = all.find(",0", 1); at != std::string_view::npos; at = all.find(",0", at + 1)) {
    const std::size_t start = all.find_last_not_of(digits, at - 1) + 1;
    const std::string_view numeral = all.substr(start, all.find_first_not_of(digits, at + 1) - start);
    if (!detail::may_group_thousands(numeral, ',')) continue;
    throw InputError(text.name, 1 + static_cast<int>(std::count(all.begin(), all.begin() + at, '\n')), 0,
                     quote(numeral) + " is ambiguous: it may be one seed or two; leave the comma out, " +
                         "or put a space after it");
  }
}

}  // namespace

std::vector<std::uint64_t> parse_seeds(const Text& text) {
  Text plain{text.name, seed_words(text.content)};
  const char bracket = unwrap(plain.content);
  SeedList list;
  if (const std::string_view all = detail::trimmed(plain.content); all.ends_with(')')) {
    list.add(all, Words(plain));
    return list.seeds();
  }
  refuse_grouped_thousands(plain);
  std::replace_if(
      plain.content.begin(), plain.content.end(), [](char mark) { return mark == ',' || mark == ';'; }, ' ');
  for (Words words(plain); !words.at_end();) list.add(words.next({}), words);

  const std::vector<std::uint64_t>& seeds = list.seeds();
  if (seeds.empty()) throw InputError(text.name, "no seed is listed");
  if ((bracket == '[' || bracket == '(') && seeds.size() == 2 && seeds[1] > seeds[0] &&
      seeds[1] - seeds[0] > 1) {
    const std::string first = std::to_string(seeds[0]);
    const std::string last = std::to_string(seeds[1]);
    throw InputError(text.name, "two numbers in brackets are ambiguous: write " + first + "," + last +
                                    " for two seeds, or " + first + "-" + last + " for a range");
  }
  return seeds;
}

}  // namespace drover
