#pragma once

#include <optional>
#include <string>
#include <vector>

#include "strategies/emit/source/header_library.hpp"
#include "strategies/emit/source/macros.hpp"

namespace drover::detail {

/// The open `#if`s of one file. A condition with the same value for every compiler of a submission is decided
/// here and vanishes; the others are left to the compiler.
class Branches {
 public:
  /// The arguments must outlive it.
  Branches(const std::string& path, const HeaderLibrary& library, const Macros& judge)
      : path_(path), library_(library), judge_(judge) {}

  /// Whether it is one of #if, #elif, #else, #endif and their kin.
  static bool handles(const CppLine& line);

  /// Returns what is left of such a line, if anything.
  std::optional<std::string> follow(const CppLine& line);

  /// Follows an #if that is known to hold here, and stays in the text.
  void enter_guard();

  bool keeps_code() const { return open_.empty() || open_.back().anywhere.here != Truth::no; }

  /// Whether the judge's compiler comes here, if it comes to the file.
  Truth reached_on_judge() const;

  /// Numbers for the open branches that are left to the compiler, which no other branch of the file has.
  std::vector<int> undecided() const;

 private:
  /// Whether the current branch of an #if is taken, and whether it or an earlier one is.
  struct Choice {
    Truth here = Truth::no;
    Truth so_far = Truth::no;

    void next(Truth condition);
  };

  struct Chain {
    Choice anywhere{};
    Choice on_judge{};
    bool is_written = false;
    int line = 0;  ///< Where the current branch begins.
  };

  std::vector<CppToken> condition_of(const CppLine& line) const;

  const std::string& path_;
  const HeaderLibrary& library_;
  const Macros& judge_;
  std::vector<Chain> open_;
};

}  // namespace drover::detail
