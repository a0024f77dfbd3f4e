#include "core/text.hpp"

namespace drover {

std::string quote(std::string_view piece) {
  constexpr std::size_t longest = 40;
  constexpr std::string_view hex_digits = "0123456789abcdef";
  std::string text = "'";
  for (const char character : piece.substr(0, longest)) {
    const auto byte = static_cast<unsigned char>(character);
    if (byte >= ' ' && byte <= '~') {
      text += character;
    } else {
      text += {'\\', 'x', hex_digits[byte / 16], hex_digits[byte % 16]};
    }
  }
  text += piece.size() > longest ? "...'" : "'";
  // Decoding leaves this character in their place.
  return piece.find("\ufffd") == std::string_view::npos ? text
                                                        : text + " (with bytes that are not Unicode text)";
}

}  // namespace drover
