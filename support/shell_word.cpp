#include "support/shell_word.hpp"

#include <fmt/format.h>

#include <boost/algorithm/string/replace.hpp>
#include <boost/locale/utf.hpp>

namespace drover {
namespace {

bool is_printable(const std::string& text) {
  for (auto at = text.begin(); at != text.end();) {
    const auto point = boost::locale::utf::utf_traits<char>::decode(at, text.end());
    const bool is_control = point < ' ' || (point >= 0x7f && point < 0xa0);
    if (is_control || !boost::locale::utf::is_valid_codepoint(point)) return false;
  }
  return true;
}

}  // namespace

std::string shell_word(const std::string& text) {
  constexpr std::string_view plain = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+.,/:@";
  if (!text.empty() && text.find_first_not_of(plain) == std::string::npos) return text;
  if (is_printable(text)) return "'" + boost::replace_all_copy(text, "'", "'\\''") + "'";
  const std::size_t length = text.find_last_not_of('\n') + 1;
  std::string word = "\"$(printf '";
  for (const char letter : text.substr(0, length)) {
    const bool is_plain = letter != '-' && plain.find(letter) != std::string::npos;
    word += is_plain ? std::string(1, letter) : fmt::format("\\{:03o}", static_cast<unsigned char>(letter));
  }
  word += "')\"";
  // The shell drops these from a command's output. Their quoting is newer, and some shells lack it.
  for (std::size_t at = length; at < text.size(); ++at) word += "$'\\n'";
  return word;
}

}  // namespace drover
