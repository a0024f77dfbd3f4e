#include "cli/arguments/seed_lists.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>
#include <map>

#include "cli/arguments/spelling.hpp"
#include "core/words.hpp"

namespace drover::cli {
namespace {

/// The text without comments, and with each range as one word.
std::string seed_words(std::string_view content) {
  std::string words;
  bool in_comment = false;
  for (const char letter : without_typography(content)) {
    in_comment = letter == '#' || (in_comment && letter != '\n');
    if (!in_comment) words += letter == '\r' ? ' ' : letter;
  }
  for (const char* link : {" - ", " .. ", " ~ ", " to "}) boost::replace_all(words, link, "-");
  const std::string all = plain_spelling(words);
  if (!all.ends_with(')') || !(all.starts_with('[') || all.starts_with("range("))) return words;
  const std::size_t start = all.find_first_of("[(") + 1;
  const std::string ends = boost::replace_all_copy(all.substr(start, all.size() - start - 1), ", ", ",");
  if (ends.find_first_not_of("0123456789,") != std::string::npos) return words;
  return ends.find(',') == std::string::npos ? "0..<" + ends : boost::replace_all_copy(ends, ",", "..<");
}

/// A comma parts seeds, but nobody means the seeds 1 and 0 by `1,000`.
void refuse_grouped_thousands(const Text& text) {
  const std::string_view all = text.content;
  constexpr std::string_view digits = "0123456789";
  for (std::size_t at = all.find(",0", 1); at != std::string_view::npos; at = all.find(",0", at + 1)) {
    const std::size_t start = all.find_last_not_of(digits, at - 1) + 1;
    const std::string_view numeral = all.substr(start, all.find_first_not_of(digits, at + 1) - start);
    if (!may_group_thousands(numeral, ',')) continue;
    throw InputError(text.name, 1 + static_cast<int>(std::count(all.begin(), all.begin() + at, '\n')), 0,
                     quote(numeral) + " is ambiguous: it may be one seed or two; leave the comma out, " +
                         "or put a space after it");
  }
}

/// The first and the last seed of the next word.
std::pair<std::uint64_t, std::uint64_t> next_seed_range(drover::detail::Words& words) {
  const std::string_view word = words.next({});
  if (const auto seed = parse_integer<std::uint64_t>(word)) return {*seed, *seed};
  const std::string item = plain_spelling(word);
  const std::size_t end = std::min(item.find_first_not_of("0123456789"), item.size());
  const std::string link = item.substr(end, item.find_first_of("0123456789", end) - end);
  const auto first = parse_integer<std::uint64_t>(item.substr(0, end));
  const auto last = link.empty() ? first : parse_integer<std::uint64_t>(item.substr(end + link.size()));
  if (first && last && link == ":") {
    throw words.error(fmt::format("{} is ambiguous: {} may be in or out; write {}-{} to have it in",
                                  quote(item), *last, *first, *last));
  }
  if (first && last && link == "..<" && *last > *first) return {*first, *last - 1};
  if (first && last && (link.empty() || link == "-" || link == ".." || link == "~")) {
    if (*last < *first) throw words.error("the range " + quote(item) + " runs backwards");
    return {*first, *last};
  }
  throw words.error("expected a seed from 0 to 2^64-1, or a range such as 0-99, not " + quote(word));
}

}  // namespace

std::vector<std::uint64_t> parse_seeds(const Text& text, bool may_repeat) {
  Text plain{text.name, seed_words(text.content)};
  refuse_grouped_thousands(plain);
  std::string& all = plain.content;
  const std::size_t front = all.find_first_not_of(spaces_and_quotes);
  const std::size_t back = all.find_last_not_of(spaces_and_quotes);
  const bool in_brackets = front != std::string::npos && all[front] == '[' && all[back] == ']';
  if (in_brackets) {
    all.resize(back);
    std::replace_if(
        all.data(), &all[front + 1], [](char mark) { return mark != '\n'; }, ' ');
  }
  std::replace_if(
      all.begin(), all.end(), [](char mark) { return mark == ',' || mark == ';'; }, ' ');

  std::vector<std::uint64_t> seeds;
  std::map<std::uint64_t, std::uint64_t> ranges;  // From the first seed of each to its last.
  for (drover::detail::Words words(plain); !words.at_end();) {
    const auto [first, last] = next_seed_range(words);
    if (last - first >= max_seeds - seeds.size())
      throw words.error(fmt::format("there are more seeds than the limit of {}", max_seeds));
    const auto later = ranges.upper_bound(last);
    if (!may_repeat && later != ranges.begin() && std::prev(later)->second >= first)
      throw words.error(fmt::format("seed {} is listed twice", std::max(first, std::prev(later)->first)));
    ranges.emplace(first, last);
    for (std::uint64_t offset = 0; offset <= last - first; ++offset) seeds.push_back(first + offset);
  }
  if (seeds.empty()) throw InputError(text.name, "no seed is listed");
  if (in_brackets && seeds.size() == 2 && seeds[1] > seeds[0] && seeds[1] - seeds[0] > 1) {
    throw InputError(text.name, fmt::format("two numbers in brackets are ambiguous: write {0},{1} for two "
                                            "seeds, or {0}-{1} for a range",
                                            seeds[0], seeds[1]));
  }
  return seeds;
}

}  // namespace drover::cli
