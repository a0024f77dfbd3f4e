#include "strategies/emit/amalgam.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "core/input_error.hpp"
#include "strategies/emit/header.hpp"

namespace drover::detail {
namespace {

using HeaderCache = std::map<std::string, Header>;

/// Such as <vector>. Not <cassert>, whose meaning depends on the macros before it.
bool may_move_to_top(std::string_view name) {
  return name.starts_with('<') && name.find_first_of("./") == std::string_view::npos && name != "<cassert>";
}

/// Copies files, with the text of each included one in place of its #include.
class Inliner {
 public:
  Inliner(const Registry& registry, HeaderCache& cache) : registry_(registry), cache_(cache) {}

  void include(const std::string& path) {
    const Header& header = cache_.try_emplace(path, registry_.sources.at(path)).first->second;
    if (header.has_pragma_once && !seen_.insert(path).second) return;
    if (!header.guard.empty() && !seen_.insert(header.guard).second) return;
    if (!open_.insert(path).second) throw InputError(path, "includes itself; it needs #pragma once");

    // Whether the compiler saw a header that stood under a condition is known only to a guard.
    const bool needs_guard = header.has_pragma_once && (!branches_.empty() || guards_.contains(path));
    if (needs_guard) {
      const std::string& guard =
          guards_.emplace(path, "DROVER_HEADER_" + std::to_string(guards_.size())).first->second;
      write("#ifndef " + guard + "\n#define " + guard);
    }
    copy(header, path);
    if (needs_guard) write("#endif");
    open_.erase(path);

    const std::string definitions = path.substr(0, path.rfind('.')) + ".cpp";
    if (path.starts_with("core/") && registry_.sources.contains(definitions))
      definitions_.insert(definitions);
  }

  bool has_macros() const { return !macros_.empty(); }

  Amalgam finish() {
    for (const auto& macro : macros_) write("#undef " + macro.first);
    for (std::set<std::string> done; done != definitions_;) {
      for (const std::string& path : definitions_) {
        if (done.insert(path).second) include(path);
      }
    }
    return std::move(result_);
  }

 private:
  void copy(const Header& header, const std::string& path) {
    int depth = header.guard.empty() ? 0 : -1;  // Of conditions. An include guard does not count as one.
    bool is_titled = false;
    for (const CppLine& line : header.lines) {
      const std::string_view directive = line.directive();
      if (directive == "include" && replaces_include(line, path)) continue;
      if (directive == "define" || directive == "undef") note_macro(line);
      if (directive.starts_with("if") && ++depth > 0) branches_.push_back(seen_);
      if ((directive.starts_with("el") || directive == "endif") && depth > 0) seen_ = branches_.back();
      if (directive == "endif" && depth-- > 0) branches_.pop_back();

      if (!line.written.empty() && !std::exchange(is_titled, true)) {
        write("");
        write("// ---- " + path + " ----\n");
      }
      write(directive == "if" || directive == "elif" ? condition_line(line, path) : line.written);
    }
  }

  bool replaces_include(const CppLine& line, const std::string& includer) {
    const std::string name = header_name(line.arguments());
    if (const std::optional<std::string> path = locate(name, includer, registry_)) {
      include(*path);
      return true;
    }
    if (!branches_.empty()) return false;
    if (!name.starts_with('"') && !name.starts_with('<'))
      throw InputError(includer,
                       "a submission cannot follow '" + line.written + "'; write out the header's name");
    if (may_move_to_top(name)) result_.standard_includes.insert(name);
    return may_move_to_top(name);
  }

  /// As written, or by a macro.
  std::string header_name(std::span<const CppToken> tokens) const {
    const std::string name = spelled(tokens);
    const auto macro = macros_.find(name);
    return macro == macros_.end() ? name : macro->second;
  }

  void note_macro(const CppLine& line) {
    if (line.arguments().empty()) return;
    const std::string& name = line.arguments().front().text;
    macros_[name] = branches_.empty() ? spelled(line.arguments().subspan(1)) : "";
    if (line.directive() == "undef") seen_.erase(name);
  }

  /// With a 1 for what holds only while the header is a file: that it is included, and that its includes
  /// exist.
  std::string condition_line(const CppLine& line, const std::string& includer) const {
    std::vector<CppToken> tokens = line.tokens;
    for (auto token = tokens.begin(); token != tokens.end(); ++token) {
      const auto end =
          std::find_if(token, tokens.end(), [](const CppToken& next) { return next.text == ")"; });
      if (token->text == "__has_include" && end != tokens.end() && end - token > 2 &&
          locate(header_name({token + 2, end}), includer, registry_)) {
        tokens.erase(token + 1, end + 1);
        token->text = "1";
      } else if (token->text == "__INCLUDE_LEVEL__" && token[-1].text != "defined" &&
                 token[-2].text != "defined") {
        token->text = "1";
      }
    }
    return spelled(tokens) == spelled(line.tokens) ? line.written : spelled(tokens);
  }

  void write(const std::string& line) {
    std::string& code = result_.code;
    if (!line.empty() || !(code.empty() || code.ends_with("\n\n"))) code += line + "\n";
  }

  const Registry& registry_;
  HeaderCache& cache_;
  Amalgam result_;
  /// What any compiler that comes here has read: paths for #pragma once, and macros for include guards.
  std::set<std::string> seen_;
  std::vector<std::set<std::string>> branches_;  ///< `seen_` as it was at each #if that is still open.
  std::set<std::string> open_;                   ///< The files that are being copied.
  std::map<std::string, std::string> guards_;    ///< By path, those that stand in for #pragma once.
  std::map<std::string, std::string> macros_;    ///< With the value, unless a condition decides it.
  std::set<std::string> definitions_;
};

}  // namespace

Amalgam amalgamate(std::vector<std::string> headers, const Registry& registry) {
  HeaderCache cache;
  // Headers with macros come last, so that the macros reach as little other code as they can.
  std::stable_partition(headers.begin(), headers.end(), [&](const std::string& header) {
    Inliner alone(registry, cache);
    alone.include(header);
    return !alone.has_macros();
  });
  Inliner inliner(registry, cache);
  for (const std::string& header : headers) inliner.include(header);
  return inliner.finish();
}

}  // namespace drover::detail
