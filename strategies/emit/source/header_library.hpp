#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "strategies/catalogue/registry.hpp"
#include "strategies/emit/source/cpp_lines.hpp"

namespace drover::detail {

/// What an #include or a __has_include asks for.
struct HeaderName {
  std::string name;
  bool is_quoted = false;

  /// Nothing unless `tokens` start with `"name"` or `<name>`.
  static std::optional<HeaderName> of(std::span<const CppToken> tokens);

  bool is_standard() const;

  /// Whether it may be one of the compiler's or the judge's, rather than the user's.
  bool may_be_on_judge() const;
};

struct Header {
  std::vector<CppLine> lines;
  bool has_pragma_once = false;
  std::string guard{};                  ///< The macro of an include guard around all of it.
  const CppLine* guard_line = nullptr;  ///< That guard's #ifndef.
};

/// `#pragma once` in either spelling, or another pragma that means something only in a header.
bool is_header_pragma(const CppLine& line);

/// Whether it is in drover's own folders.
inline bool is_drovers(const std::string& path) {
  return path.starts_with("core/") || path.starts_with("strategies/");
}

/// Reads each of the sources when it is first asked for. They must outlive it.
class HeaderLibrary {
 public:
  explicit HeaderLibrary(const Sources& sources) : sources_(sources) {}

  bool has(const std::string& path) const { return sources_.contains(path); }

  /// Throws InputError if there is no such source.
  const Header& header(const std::string& path);

  /// As a compiler looks: beside the including file, from the root, and then in the user's other folders.
  std::optional<std::string> locate(const HeaderName& wanted, const std::string& from) const;

 private:
  const Sources& sources_;
  std::map<std::string, Header> read_;
};

}  // namespace drover::detail
