#pragma once

#include <string>

namespace drover {

/// The text as one word of a shell, quoted if need be. The word is valid UTF-8 with no control character:
/// other bytes are written as in `"$(printf 'a\012b')"`.
std::string shell_word(const std::string& text);

}  // namespace drover
