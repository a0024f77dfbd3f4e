#include "evolve/store/text_delta.hpp"

#include <algorithm>
#include <vector>

namespace drover::detail {
namespace {

/// The comma ends a number.
constexpr std::string_view number_alphabet = "0123456789.-,";
constexpr std::string_view number_letters = number_alphabet.substr(0, number_alphabet.size() - 1);
constexpr char numbers_mark = '#';

/// The text between numbers at the even places, and the numbers at the odd ones.
std::vector<std::string_view> pieces_of(std::string_view text) {
  std::vector<std::string_view> pieces;
  while (!text.empty()) {
    const std::size_t end =
        pieces.size() % 2 == 0 ? text.find_first_of(number_letters) : text.find_first_not_of(number_letters);
    text.remove_prefix(pieces.emplace_back(text.substr(0, end)).size());
  }
  return pieces;
}

std::string splice_between(std::string_view parent, std::string_view text) {
  const auto start =
      std::mismatch(parent.begin(), parent.end(), text.begin(), text.end()).first - parent.begin();
  const auto end =
      std::mismatch(parent.rbegin(), parent.rend() - start, text.rbegin(), text.rend() - start).first -
      parent.rbegin();
  return std::to_string(start) + ' ' + std::to_string(end) + ' ' +
         std::string(text.begin() + start, text.end() - end);
}

}  // namespace

std::string delta_between(std::string_view parent, std::string_view text) {
  std::string splice = splice_between(parent, text);
  const std::vector<std::string_view> old = pieces_of(parent);
  const std::vector<std::string_view> pieces = pieces_of(text);
  if (old.size() != pieces.size()) return splice;
  std::string numbers;
  for (std::size_t place = 0; place < pieces.size(); ++place) {
    if (place % 2 == 0 && pieces[place] != old[place]) return splice;
    if (place % 2 == 1) (numbers += pieces[place] == old[place] ? "" : pieces[place]) += ',';
  }
  numbers += ',';
  std::string delta{numbers_mark};
  for (std::size_t at = 0; at + 1 < numbers.size(); at += 2)
    delta +=
        static_cast<char>(number_alphabet.find(numbers[at]) * 16 + number_alphabet.find(numbers[at + 1]));
  return delta.size() < splice.size() ? delta : splice;
}

std::string with_delta(std::string_view parent, std::string_view delta) {
  if (delta.at(0) != numbers_mark) {
    const std::size_t first_space = delta.find(' ');
    const std::size_t start = std::stoul(std::string(delta));
    const std::size_t end = std::stoul(std::string(delta.substr(first_space)));
    return std::string(parent.substr(0, start))
        .append(delta.substr(delta.find(' ', first_space + 1) + 1))
        .append(parent.substr(parent.size() - end));
  }
  std::string numbers;
  for (const unsigned char byte : delta.substr(1))
    numbers += {number_alphabet.at(byte / 16), number_alphabet.at(byte % 16)};
  std::string text;
  std::string_view rest = numbers;
  bool is_number = true;
  for (const std::string_view piece : pieces_of(parent)) {
    is_number = !is_number;
    const std::string_view number = is_number ? rest.substr(0, rest.find(',')) : "";
    if (is_number) rest = rest.substr(number.size() + 1);
    text += number.empty() ? piece : number;
  }
  return text;
}

}  // namespace drover::detail
