#pragma once

#include <chrono>
#include <filesystem>
#include <map>
#include <stdexcept>
#include <string>

#include "support/process.hpp"
#include "support/scratch_folder.hpp"

namespace drover {

inline constexpr const char* judges_gcc_flags =
    "-std=gnu++20 -O2 -Wall -Wextra -march=native -DONLINE_JUDGE -DATCODER";
inline constexpr std::chrono::minutes compile_time_limit{10};

/// The judge's line.
std::string default_compile_command();

/// All that a compiler needs, wherever it runs.
struct Build {
  std::string file;  ///< The source's absolute path.
  std::string compile;
  std::map<std::string, std::string>
      contents{};  ///< Of the source and the user's own headers, by absolute path.

  std::string& source() { return contents[file]; }
};

/// With the headers that `#include "..."` finds from the source's folder, as they are now.
Build build_of(const std::string& file, const std::string& source, const std::string& compile);

/// Its message is the compiler's.
struct CompileError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// A temporary folder for programs and their cases. It goes even if this process is killed.
class Workshop : public ScratchFolder {
  Lifeline janitor_{R"(read -r end; rm -rf "$1" || { sleep 1; rm -rf "$1"; })", path()};
};

/// Compiles it in that folder, unless some process has done so or is at it. Throws `CompileError`.
std::filesystem::path compiled(const Build& build, const std::filesystem::path& workshop);

}  // namespace drover
