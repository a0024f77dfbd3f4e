#include "strategies/emit/source/inliner.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "strategies/emit/source/branches.hpp"

namespace drover::detail {
namespace {

/// Where a line stands, counting the conditions around the includes that led to it.
struct Place {
  std::string path{};
  int depth = 0;
  Truth on_judge = Truth::yes;
  std::vector<std::pair<int, int>> branches{};  ///< Those left to the compiler: a copy of a file, and a line.
  std::optional<std::size_t> reading{};

  /// Whether any compiler that comes to `later` has been here.
  bool precedes(const Place& later) const {
    return branches.size() <= later.branches.size() &&
           std::equal(branches.begin(), branches.end(), later.branches.begin());
  }
};

class Inliner {
 public:
  explicit Inliner(HeaderLibrary& library) : library_(library) {}

  void include(const std::string& path, const Place& from) {
    constexpr int max_depth = 100;
    const Header& header = library_.header(path);
    if (header.has_pragma_once && was_seen(path, from)) return;
    if (!header.guard.empty() && was_seen(header.guard, from)) return;
    if (from.on_judge == Truth::no && open_.contains(path)) return;
    if (from.depth > max_depth || (result.fault && open_.contains(path)))
      return fail({path, "includes itself; it needs #pragma once"});

    // Whether the compiler saw a header that stood under a condition is known only to a guard.
    const bool needs_guard = header.has_pragma_once && (!from.branches.empty() || guards_.contains(path));
    if (needs_guard) {
      const auto& guard =
          guards_.emplace(path, "DROVER_HEADER_" + std::to_string(guards_.size())).first->second;
      write("#ifndef " + guard + "\n#define " + guard);
    }
    if (header.has_pragma_once) seen_.emplace(path, from);
    if (!header.guard.empty()) seen_.emplace(header.guard, from);
    const auto opened = open_.insert(path);
    copy(header, {path, from.depth + 1, from.on_judge, from.branches, begin_reading(path, from)});
    open_.erase(opened);
    if (needs_guard) write("#endif");
  }

  Inlining result;

 private:
  bool was_seen(const std::string& key, const Place& now) const {
    const auto [first, end] = seen_.equal_range(key);
    return std::any_of(first, end, [&now](const auto& seen) { return seen.second.precedes(now); });
  }

  std::optional<std::size_t> begin_reading(const std::string& path, const Place& from) {
    if (from.on_judge == Truth::no || !read_.insert(path).second) return std::nullopt;
    result.readings.push_back({path, from.path});
    return result.readings.size() - 1;
  }

  Reading* reading_at(const Place& place) {
    return place.reading && place.on_judge != Truth::no ? &result.readings[*place.reading] : nullptr;
  }

  void copy(const Header& header, const Place& start) {
    const int number = ++copies_;
    Branches branches(start.path, library_, judge_);
    Place place = start;
    bool is_titled = false;
    for (const CppLine& line : header.lines) {
      std::optional<std::string> kept;
      if (&line == header.guard_line && judge_.is_defined(header.guard) != Truth::yes) {
        branches.enter_guard();
        kept = line.written;
      } else if (Branches::handles(line)) {
        kept = branches.follow(line);
        place = start;
        place.on_judge = std::min(start.on_judge, branches.reached_on_judge());
        for (const int branch : branches.undecided()) place.branches.emplace_back(number, branch);
      } else if (branches.keeps_code() && !is_header_pragma(line)) {
        kept = follow(line, place);
      }
      if (!kept) continue;
      if (!kept->empty() && !std::exchange(is_titled, true)) {
        write("");
        write("// ---- " + start.path + " ----\n");
      }
      write(*kept);
    }
  }

  /// Returns what is left of the line, if anything.
  std::optional<std::string> follow(const CppLine& line, const Place& place) {
    const std::string_view keyword = line.keyword();
    if (keyword.starts_with("include") || keyword == "import") return follow_include(line, place);
    if (Reading* reading = reading_at(place)) reading->lines.push_back(&line);
    if ((keyword == "define" || keyword == "undef") && !line.arguments().empty()) {
      const std::string& macro = line.arguments().front().text;
      judge_.follow(line, place.on_judge);
      result.amalgam.macros.insert(macro);
      if (keyword == "undef") seen_.erase(macro);
    }
    return line.written;
  }

  std::optional<std::string> follow_include(const CppLine& line, const Place& place) {
    const std::optional<HeaderName> wanted = HeaderName::of(judge_.expanded(line.arguments()));
    const std::optional<std::string> path = wanted ? library_.locate(*wanted, place.path) : std::nullopt;
    if (path) {
      if (Reading* reading = reading_at(place)) reading->includes.insert(*path);
      include(*path, place);
      return std::nullopt;
    }
    if (wanted && wanted->may_be_on_judge())
      return hoist(*wanted, place) ? std::nullopt : std::optional(line.written);
    if (place.on_judge == Truth::yes) {
      fail({place.path, line.number, 0,
            "a submission cannot include " + spelled(line.arguments()) +
                (wanted ? ", which is not built into drover; if it is yours, list it under HEADERS in "
                          "drover_add_executable"
                        : "; write out the header's name")});
    }
    return line.written;
  }

  /// Moves a system include to the top, unless a condition or a macro before it matters.
  bool hoist(const HeaderName& header, const Place& place) {
    const std::set<std::string>& macros = result.amalgam.macros;
    const std::string line = "#include <" + header.name + ">";
    Reading* reading = reading_at(place);
    if (reading != nullptr && header.is_standard() && place.on_judge == Truth::yes)
      reading->standard_includes.insert(line);
    const bool reads_macros =
        header.is_standard() ? header.name.find("assert") != std::string::npos && macros.contains("NDEBUG")
                             : !macros.empty();
    if (reads_macros || !place.branches.empty()) return false;
    result.amalgam.system_includes.insert(line);
    return true;
  }

  void fail(const InputError& fault) {
    if (!result.fault) result.fault = fault;
  }

  void write(const std::string& line) {
    std::string& code = result.amalgam.code;
    if (!line.empty() || !(code.empty() || code.ends_with("\n\n"))) code += line + "\n";
  }

  HeaderLibrary& library_;
  Macros judge_ = Macros::on_judge();
  std::multimap<std::string, Place> seen_;  ///< By path for #pragma once, and by macro for an include guard.
  std::multiset<std::string> open_;
  std::set<std::string> read_;
  std::map<std::string, std::string> guards_;
  int copies_ = 0;
};

}  // namespace

Inlining inline_headers(const std::vector<std::string>& headers, HeaderLibrary& library) {
  Inliner inliner(library);
  for (const std::string& header : headers) inliner.include(header, {});
  return std::move(inliner.result);
}

}  // namespace drover::detail
