#pragma once

#include <cstdint>
#include <string>

namespace drover {

/// How a program's answer to a case is scored.
struct Judge {
  /// Empty for the judge of drover's own contest, or else the option that chose another: "scorer",
  /// "self-scored" or "tester".
  std::string kind{};
  std::string command{};  ///< Of a scorer or a tester, for the shell.
  bool maximize = false;

  bool is_foreign() const { return !kind.empty(); }
};

/// The user's own program that a run breeds, in one era.
struct Program {
  std::string file;  ///< An absolute path.
  std::string source;
  std::string compile;
  Judge judge;
  std::int64_t microseconds = 0;  ///< The time limit of a case.
  std::string survey{};           ///< The usual values of the formulas' variables, as JSON.
};

/// For a program, a request's `work` says which build plays: the copy that reads its values, which the search
/// uses, or the file as it would be submitted.
inline constexpr std::int64_t tunable_work = 1;
inline constexpr std::int64_t compiled_work = 2;

}  // namespace drover
