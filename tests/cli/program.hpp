#pragma once

#include <sys/wait.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <string>

#include "evolve/store/run_view.hpp"
#include "support/scratch_folder.hpp"
#include "support/shell_word.hpp"

namespace drover::testing {

struct Reply {
  int status = 0;
  std::string output;
  std::string errors;
};

inline bool has(const std::string& text, const std::string& piece) {
  return text.find(piece) != std::string::npos;
}

/// A user's shell, with `drover` on its path, in a fresh folder whose name has a space and Japanese letters.
class Shell {
 public:
  Reply run(const std::string& script) const {
    const std::string programs = std::filesystem::path(DROVER_EXECUTABLE).parent_path().string();
    const std::string line = "cd " + shell_word(folder().string()) +
                             " && export PATH=" + shell_word(programs) + ":\"$PATH\" && (" + script +
                             "\n) </dev/null >.output 2>.errors";
    const int status = std::system(line.c_str());
    return {WEXITSTATUS(status), read(".output"), read(".errors")};
  }

  void write(const std::string& file, const std::string& content) const {
    std::ofstream(folder() / file, std::ios::binary) << content;
  }

  std::string read(const std::string& file) const {
    std::ostringstream content;
    content << std::ifstream(folder() / file, std::ios::binary).rdbuf();
    return content.str();
  }

  const std::filesystem::path& folder() const { return scratch_.path(); }

 private:
  ScratchFolder scratch_{"drover 試験 "};
};

}  // namespace drover::testing
