#include "strategies/language/amalgam.hpp"

#include <filesystem>
#include <map>

#include "core/input_error.hpp"

namespace drover {
namespace {

constexpr int max_include_depth = 100;

std::string_view trimmed(std::string_view text) {
  const std::size_t first = text.find_first_not_of(" \t\r");
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(" \t\r") + 1 - first);
}

/// `#keyword argument`; both are empty for a line of plain code.
struct Directive {
  std::string_view keyword;
  std::string_view argument;
};

Directive directive_of(std::string_view line) {
  line = trimmed(line);
  if (!line.starts_with('#')) return {};
  line = trimmed(line.substr(1, line.find("//") - 1));
  const std::string_view keyword = line.substr(0, line.find_first_not_of("abcdefghijklmnopqrstuvwxyz"));
  return {keyword, trimmed(line.substr(keyword.size()))};
}

/// The open `#if`s of one file. Those that ask for a macro of the drover build are decided here and
/// vanish; the others are left to the compiler.
class Conditions {
 public:
  bool keeps_code() const {
    return std::none_of(open_.begin(), open_.end(),
                        [](State state) { return state == State::dropping || state == State::done; });
  }

  bool is_conditional() const {
    return std::find(open_.begin(), open_.end(), State::undecided) != open_.end();
  }

  /// What is left of `line`, if anything.
  std::optional<std::string> filter(std::string_view line, const Directive& directive) {
    const auto [keyword, argument] = directive;
    if (keyword.starts_with("if")) {
      const bool decided =
          keyword != "if" && (argument == "DROVER_CATALOGUE" || argument == "DROVER_DISPATCH");
      open_.push_back(!decided ? State::undecided : keyword == "ifdef" ? State::dropping : State::keeping);
      if (decided) return std::nullopt;
    } else if (keyword == "endif" && !open_.empty()) {
      const bool decided = open_.back() != State::undecided;
      open_.pop_back();
      if (decided) return std::nullopt;
    } else if (keyword.starts_with("el") && !open_.empty() && open_.back() != State::undecided) {
      State& state = open_.back();
      state = state != State::dropping ? State::done : keyword == "else" ? State::keeping : State::undecided;
      if (state != State::undecided || !keeps_code()) return std::nullopt;
      return "#" + std::string(keyword.substr(2)) + " " + std::string(argument);
    }
    return keeps_code() ? std::optional(std::string(line)) : std::nullopt;
  }

 private:
  enum class State : std::uint8_t { undecided, keeping, dropping, done };

  std::vector<State> open_;
};

class Amalgamator {
 public:
  explicit Amalgamator(const Sources& sources) : sources_(sources) {}

  void include(const std::string& path, bool conditional, int depth) {
    const auto source = sources_.find(path);
    if (source == sources_.end()) throw InputError(path, "this header is not built into drover");
    if (depth > max_include_depth) throw InputError(path, "includes itself; it needs #pragma once");
    const bool once = source->second.find("#pragma once") != std::string_view::npos;
    if (once && (settled_.contains(path) || reading_.contains(path))) return;

    // Whether the compiler saw a header that stood under a condition is known only to a guard.
    const bool guarded = once && (conditional || guards_.contains(path));
    if (guarded) {
      const auto& guard =
          guards_.emplace(path, "DROVER_HEADER_" + std::to_string(guards_.size())).first->second;
      write("#ifndef " + guard + "\n#define " + guard);
    }
    if (!conditional) settled_.insert(path);
    reading_.insert(path);
    copy(path, source->second, conditional, depth);
    reading_.erase(path);
    if (guarded) write("#endif");
  }

  Amalgam result;

 private:
  void copy(const std::string& path, std::string_view text, bool conditional, int depth) {
    Conditions conditions;
    bool titled = false;
    if (text.starts_with("\xEF\xBB\xBF")) text.remove_prefix(3);
    for (int number = 1; !text.empty(); ++number) {
      std::string_view line = text.substr(0, text.find('\n'));
      text.remove_prefix(std::min(text.size(), line.size() + 1));
      if (line.ends_with('\r')) line.remove_suffix(1);
      const Directive directive = directive_of(line);
      const auto kept = conditions.filter(line, directive);
      if (!kept || (directive.keyword == "pragma" && directive.argument == "once")) continue;

      const bool under_condition = conditional || conditions.is_conditional();
      if (directive.keyword == "include" && directive.argument.starts_with('"')) {
        include(locate(directive.argument, path, number), under_condition, depth + 1);
      } else if (directive.keyword == "include" && !under_condition) {
        result.system_includes.insert("#include " + std::string(directive.argument));
      } else {
        if (!titled && !kept->empty()) {
          write("");
          write("// ---- " + path + " ----\n");
          titled = true;
        }
        write(*kept);
      }
    }
  }

  /// As a compiler looks: beside the including file, then from the root.
  std::string locate(std::string_view quoted, const std::string& from, int line) const {
    std::string name(quoted.substr(1, quoted.find('"', 1) - 1));
    std::string beside =
        (std::filesystem::path(from).parent_path() / name).lexically_normal().generic_string();
    if (sources_.contains(beside)) return beside;
    if (sources_.contains(name)) return name;
    throw InputError(from, line, 0,
                     "a submission cannot include \"" + name + "\", which is not built into drover; if it " +
                         "is yours, list it under HEADERS in drover_add_executable");
  }

  void write(const std::string& line) {
    if (line.empty() && (result.code.empty() || result.code.ends_with("\n\n"))) return;
    result.code += line + "\n";
  }

  const Sources& sources_;
  std::set<std::string> settled_;  ///< Included under no condition.
  std::set<std::string> reading_;
  std::map<std::string, std::string> guards_;
};

/// The length of the string or character literal that `code` starts with.
std::size_t literal_length(std::string_view code) {
  std::size_t end = 1;
  while (end < code.size() && code[end] != code[0] && code[end] != '\n') end += code[end] == '\\' ? 2 : 1;
  return std::min(end + 1, code.size());
}

}  // namespace

Amalgam amalgamate(const std::vector<std::string>& headers, const Sources& sources) {
  Amalgamator amalgamator(sources);
  for (const std::string& header : headers) amalgamator.include(header, false, 0);
  return amalgamator.result;
}

std::string essence_of(std::string_view code) {
  std::string essence;
  while (!code.empty()) {
    const bool after_digit = !essence.empty() && essence.back() >= '0' && essence.back() <= '9';
    std::size_t length = 1;
    if (code.starts_with("//")) {
      length = std::min(code.find('\n'), code.size());
    } else if (code.starts_with("/*")) {
      length = std::min(code.find("*/", 2), code.size() - 2) + 2;
    } else if (code.starts_with('"') || (code.starts_with('\'') && !after_digit)) {
      length = literal_length(code);
      essence += code.substr(0, length);
    } else if (code.find_first_of(" \t\r\n") != 0) {
      essence += code.front();
    }
    code.remove_prefix(length);
  }
  return essence;
}

}  // namespace drover
