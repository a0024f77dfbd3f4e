#include "core/words.hpp"

#include <algorithm>

namespace drover::detail {
namespace {

bool is_space(char character) { return character == ' ' || character == '\t' || character == '\n'; }

}  // namespace

bool Words::at_end() {
  const std::string& content = text_->content;
  for (; at_ < content.size() && is_space(content[at_]); ++at_) {
    if (content[at_] != '\n') continue;
    ++line_;
    line_start_ = at_ + 1;
  }
  return at_ == content.size();
}

std::string_view Words::next(std::string_view what) {
  if (at_end()) {
    const std::string state = word_column_ == 0 ? "the file is empty; expected " : "the file ends before ";
    throw InputError(text_->name, word_line_, 0, state + std::string(what));
  }
  const std::string_view content = text_->content;
  const std::size_t start = at_;
  while (at_ < content.size() && !is_space(content[at_])) ++at_;
  word_line_ = line_;
  word_column_ = static_cast<int>(start - line_start_) + 1;
  return content.substr(start, at_ - start);
}

int Words::next_integer(std::string_view what, int low, int high) {
  const std::string_view word = next(what);
  const std::optional<int> value = parse_integer<int>(word);
  if (!value || word.front() == '-' || *value < low || *value > high) {
    throw error(std::string(what) + " must be a whole number from " + std::to_string(low) + " to " +
                std::to_string(high) + ", not " + quote(word));
  }
  return *value;
}

void Words::skip_line() { at_ = std::min(text_->content.find('\n', at_), text_->content.size()); }

}  // namespace drover::detail
