#include "cli/output/csv.hpp"

#include <unicode/normalizer2.h>
#include <unicode/uchar.h>

#include <algorithm>
#include <stdexcept>

#include "support/decoding.hpp"

namespace drover::cli {
namespace {

/// The ASCII words of dates in English, German, French, Spanish, Italian, Portuguese and Dutch.
constexpr std::string_view date_words =
    " january february march april may june july august september october november december"
    " monday tuesday wednesday thursday friday saturday sunday"
    " mrz mai juni juli oktober dezember janvier fevrier mars avril juin juillet aout octobre novembre"
    " enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre"
    " gennaio febbraio aprile maggio giugno luglio settembre ottobre dicembre"
    " janeiro fevereiro marco maio junho julho setembro outubro novembro dezembro"
    " januari februari maart mrt mei augustus ";

/// As in 1AM, 1e5, 1st of May and 2025-03-01T10:00Z.
constexpr std::string_view words_after_digit = " a p am pm e t z st nd rd th of de ";

/// In lower case, with plain forms for full-width ones, and without invisible characters.
icu::UnicodeString folded_cell(const std::string& text) {
  UErrorCode status = U_ZERO_ERROR;
  const icu::Normalizer2* const folder = icu::Normalizer2::getNFKCCasefoldInstance(status);
  if (folder == nullptr) throw std::runtime_error(u_errorName(status));
  return folder->normalize(icu::UnicodeString::fromUTF8(text), status).trim();
}

/// Whether it has a digit, and no word that a number, a time or a date could not have. A word with letters
/// beyond ASCII may be a month in some language.
bool could_be_number_or_date(const icu::UnicodeString& cell) {
  bool has_digit = false;
  for (int at = 0; at < cell.length();) {
    const int start = at;
    while (at < cell.length() && u_isalpha(cell[at]) != 0) ++at;
    if (at == start) {
      has_digit |= u_isdigit(cell[at++]) != 0;
      continue;
    }
    std::string word;
    cell.tempSubStringBetween(start, at).toUTF8String(word);
    has_digit |= word.find("月") != std::string::npos;  // Its numerals may be kanji.
    const bool is_japanese_era =
        at == 1 && std::string_view("mtshr").find(word) != std::string_view::npos &&
        std::count_if(cell.getBuffer(), cell.getBuffer() + cell.length(), u_ispunct) == 2;
    const bool is_of_date = std::ssize(word) > at - start || is_japanese_era ||
                            (word.size() >= 3 && date_words.find(' ' + word) != std::string_view::npos) ||
                            (has_digit && words_after_digit.find(' ' + word + ' ') != std::string_view::npos);
    if (!is_of_date) return false;
  }
  return has_digit;
}

bool could_be_converted(const std::string& text) {
  const icu::UnicodeString cell = folded_cell(text);
  return cell.length() == 0 || std::string_view("\t\r\n").find(text.front()) != std::string_view::npos ||
         std::u16string_view(u"=+-−@'#").find(cell[0]) != std::u16string_view::npos ||
         cell == icu::UnicodeString(u"true") || cell == icu::UnicodeString(u"false") ||
         could_be_number_or_date(cell);
}

}  // namespace

std::string csv_text(const std::string& text) {
  if (text.empty()) return text;
  std::string valid = valid_utf8(text);
  std::replace(valid.begin(), valid.end(), '\0', ' ');
  std::string cell = could_be_converted(valid) ? "\"'" : "\"";
  for (const char letter : valid) cell.append(letter == '"' ? 2 : 1, letter);
  return cell + '"';
}

}  // namespace drover::cli
