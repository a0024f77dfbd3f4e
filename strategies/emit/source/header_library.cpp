#include "strategies/emit/source/header_library.hpp"

#include <algorithm>
#include <boost/algorithm/string/erase.hpp>
#include <filesystem>

#include "core/input_error.hpp"

namespace drover::detail {
namespace {

/// The C library's headers, each of which is both <cNAME> and <NAME.h>.
constexpr std::string_view c_headers =
    " assert ctype errno fenv float inttypes limits locale math setjmp signal stdarg stddef stdint stdio "
    "stdlib"
    " string time uchar wchar wctype ";

/// Those of C++20, and GCC's header of them all.
constexpr std::string_view cpp_headers =
    " algorithm any array atomic barrier bit bitset charconv chrono codecvt compare complex concepts"
    " condition_variable coroutine deque exception execution filesystem format forward_list fstream "
    "functional"
    " future initializer_list iomanip ios iosfwd iostream istream iterator latch limits list locale map "
    "memory"
    " memory_resource mutex new numbers numeric optional ostream queue random ranges ratio regex"
    " scoped_allocator semaphore set shared_mutex source_location span sstream stack stdexcept stop_token"
    " streambuf string string_view syncstream system_error thread tuple type_traits typeindex typeinfo"
    " unordered_map unordered_set utility valarray variant vector version bits/stdc++.h ";

bool is_among(const std::string& name, std::string_view names) {
  return names.find(' ' + name + ' ') != std::string_view::npos;
}

std::string unspaced(std::span<const CppToken> tokens) { return boost::erase_all_copy(spelled(tokens), " "); }

bool is_pragma_once(const CppLine& line) {
  if (line.keyword() == "pragma") return unspaced(line.arguments()) == "once";
  return !line.tokens.empty() && line.tokens[0].text == "_Pragma" &&
         unspaced(line.tokens) == "_Pragma(\"once\")";
}

/// The macro of `#ifndef MACRO` or `#if !defined(MACRO)`; otherwise empty.
std::string absent_macro(const CppLine& line) {
  const std::span<const CppToken> words = line.arguments();
  if (line.keyword() == "ifndef" && words.size() == 1) return words[0].text;
  if (line.keyword() != "if" || words.size() < 3) return {};
  const std::string& macro = words[words.size() == 3 ? 2 : 3].text;
  return unspaced(words) == "!defined" + (words.size() == 3 ? macro : '(' + macro + ')') ? macro : "";
}

void find_guard(Header& header) {
  const CppLine* first = nullptr;
  std::string macro;
  bool is_defined = false;
  int depth = 0;
  for (const CppLine& line : header.lines) {
    if (line.tokens.empty() || is_header_pragma(line)) continue;
    const std::string_view keyword = line.keyword();
    if (first == nullptr) {
      first = &line;
      macro = absent_macro(line);
      if (macro.empty()) return;
    } else if (depth == 0 || (depth == 1 && keyword.starts_with("el"))) {
      return;
    }
    if (depth == 1 && keyword == "define" && !line.arguments().empty() && line.arguments()[0].text == macro)
      is_defined = true;
    depth += keyword.starts_with("if") ? 1 : keyword == "endif" ? -1 : 0;
  }
  if (!is_defined) return;
  header.guard = macro;
  header.guard_line = first;
}

}  // namespace

std::optional<HeaderName> HeaderName::of(std::span<const CppToken> tokens) {
  if (tokens.empty()) return std::nullopt;
  const std::string& first = tokens.front().text;
  if (first.starts_with('"')) return HeaderName{first.substr(1, first.size() - 2), true};
  const std::string text = spelled(tokens);
  const std::size_t end = text.find('>');
  if (first != "<" || end == std::string::npos) return std::nullopt;
  return HeaderName{text.substr(1, end - 1)};
}

bool HeaderName::is_standard() const {
  return is_among(name, cpp_headers) || (name.starts_with('c') && is_among(name.substr(1), c_headers)) ||
         (name.ends_with(".h") && is_among(name.substr(0, name.size() - 2), c_headers));
}

bool HeaderName::may_be_on_judge() const {
  const std::string folder = name.substr(0, name.find('/'));
  if (is_standard() || (folder != name && is_among(folder, " atcoder bits boost ext sys "))) return true;
  if (name.ends_with("intrin.h") || is_among(name, " arm_neon.h unistd.h ")) return true;
  return !is_quoted && (name.ends_with(".h") || name.find('.') == std::string::npos);
}

bool is_header_pragma(const CppLine& line) {
  return is_pragma_once(line) ||
         (line.keyword() == "pragma" && unspaced(line.arguments()).ends_with("system_header"));
}

const Header& HeaderLibrary::header(const std::string& path) {
  if (const auto known = read_.find(path); known != read_.end()) return known->second;
  if (!has(path)) throw InputError(path, "this header is not built into drover");
  Header& fresh = read_[path];
  fresh.lines = cpp_lines(sources_.at(path));
  fresh.has_pragma_once = std::any_of(fresh.lines.begin(), fresh.lines.end(), is_pragma_once);
  find_guard(fresh);
  return fresh;
}

std::optional<std::string> HeaderLibrary::locate(const HeaderName& wanted, const std::string& from) const {
  const auto normal = [](const std::filesystem::path& path) {
    return path.lexically_normal().generic_string();
  };
  std::string beside = normal(std::filesystem::path(from).parent_path() / wanted.name);
  if (wanted.is_quoted && has(beside)) return beside;
  std::string name = normal(wanted.name);
  if (has(name)) return name;
  if (wanted.is_standard()) return std::nullopt;

  // The build's include folders are not known here, so the end of a path must single it out.
  std::vector<std::string> matches;
  for (const auto& source : sources_) {
    const std::string path(source.first);
    const bool is_absolute_match =
        name.starts_with('/') && name.ends_with('/' + boost::erase_all_copy(path, "../"));
    if (is_absolute_match || (!is_drovers(path) && path.ends_with('/' + name))) matches.push_back(path);
  }
  return matches.size() == 1 ? std::optional(matches.front()) : std::nullopt;
}

}  // namespace drover::detail
