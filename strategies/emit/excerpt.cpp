#include "strategies/emit/excerpt.hpp"

#include <algorithm>
#include <map>

#include "strategies/emit/header_names.hpp"
#include "strategies/emit/renaming.hpp"
#include "strategies/emit/source/inliner.hpp"

namespace drover::detail {
namespace {

/// Which of the headers that a build read are needed.
class NeededHeaders {
 public:
  NeededHeaders(const std::vector<Reading>& readings, HeaderLibrary& library)
      : readings_(readings), library_(library) {
    for (const Reading& reading : readings) names_.emplace(reading.path, names_in(reading.lines));
  }

  /// `path` and what it includes.
  void add(const std::string& path) {
    asked_.insert(path);
    include(path);
  }

  /// The earlier headers whose names a needed one uses without including them.
  void add_lenders() {
    for (std::size_t known = 0; known != needed_.size();) {
      known = needed_.size();
      for (auto reading = readings_.begin(); reading != readings_.end(); ++reading) {
        if (!needed_.contains(reading->path)) continue;
        for (auto earlier = readings_.begin(); earlier != reading; ++earlier) {
          if (!needed_.contains(earlier->path) && stands_alone(*earlier) && lends(*earlier, *reading))
            add(earlier->path);
        }
      }
    }
  }

  /// What to include for all that is needed. Drover's own headers keep their place in the build, so that no
  /// macro comes before one that it did not come before there.
  std::vector<std::string> roots() const {
    std::vector<std::string> paths;
    for (const Reading& reading : readings_) {
      if (!needed_.contains(reading.path)) continue;
      const bool keeps_place = is_drovers(reading.path) && stands_alone(reading);
      if (asked_.contains(reading.path) || (keeps_place && !needed_.contains(reading.includer)))
        paths.push_back(reading.path);
    }
    return paths;
  }

  const std::set<std::string>& paths() const { return needed_; }

 private:
  void include(const std::string& path) {
    const auto reading = std::find_if(readings_.begin(), readings_.end(),
                                      [&path](const Reading& other) { return other.path == path; });
    if (reading == readings_.end() || !needed_.insert(path).second) return;
    const std::set<std::string>& declared = names_.at(path).declared;
    declared_.insert(declared.begin(), declared.end());
    for (const std::string& included : reading->includes) include(included);
  }

  /// Unlike a table that is included within a declaration.
  bool stands_alone(const Reading& reading) const {
    const Header& header = library_.header(reading.path);
    return reading.includer.empty() || header.has_pragma_once || !header.guard.empty();
  }

  bool lends(const Reading& lender, const Reading& borrower) const {
    const HeaderNames& offered = names_.at(lender.path);
    const std::set<std::string>& borrowed = names_.at(borrower.path).borrowed;
    return offered.opens_namespace ||
           std::any_of(offered.declared.begin(), offered.declared.end(), [&](const std::string& name) {
             return borrowed.contains(name) && !declared_.contains(name);
           });
  }

  const std::vector<Reading>& readings_;
  HeaderLibrary& library_;
  std::map<std::string, HeaderNames> names_;
  std::set<std::string> asked_;
  std::set<std::string> needed_;
  std::set<std::string> declared_;  ///< By the needed ones.
};

/// Adds the source file that defines the functions of a header of core/, and those that it needs in turn.
void add_definitions(const std::string& header, HeaderLibrary& library, std::vector<std::string>& files) {
  const std::string file = header.substr(0, header.rfind('.')) + ".cpp";
  if (!file.starts_with("core/") || !library.has(file) || std::count(files.begin(), files.end(), file) > 0)
    return;
  files.push_back(file);
  const Inlining inlining = inline_headers({file}, library);
  for (const Reading& reading : inlining.readings) add_definitions(reading.path, library, files);
}

}  // namespace

Amalgam excerpt_of(const std::vector<std::string>& built, const std::set<std::string>& used,
                   const Sources& sources) {
  constexpr std::string_view renaming_title = "names that drover has too";
  Sources with_renaming = sources;
  HeaderLibrary library(with_renaming);
  const auto last =
      std::find_if(built.rbegin(), built.rend(), [&](const auto& path) { return used.contains(path); });
  const Inlining build = inline_headers({built.begin(), last.base()}, library);
  NeededHeaders needs(build.readings, library);
  for (const std::string& path : used) needs.add(path);
  needs.add_lenders();

  std::vector<std::string> files;
  for (const std::string& path : needs.paths()) add_definitions(path, library, files);
  for (const std::string& path : needs.roots()) files.push_back(path);
  const std::string renaming = renaming_macros(build.readings, needs.paths());
  with_renaming[renaming_title] = renaming;
  files.insert(std::find_if_not(files.begin(), files.end(), is_drovers), std::string(renaming_title));
  Amalgam amalgam = inline_headers(files, library).checked_amalgam();
  for (const Reading& reading : build.readings)
    amalgam.system_includes.insert(reading.standard_includes.begin(), reading.standard_includes.end());
  for (const std::string& macro : amalgam.macros) amalgam.code += "#undef " + macro + "\n";
  amalgam.macros.clear();
  return amalgam;
}

}  // namespace drover::detail
