#pragma once

#include <cstdlib>
#include <fstream>
#include <sstream>
#include <stdexcept>
#include <string>

#include "support/scratch_folder.hpp"

namespace drover::testing {

/// A source compiled in a folder of its own, which goes with this object.
class CompiledProgram {
 public:
  /// Throws with the compiler's words if it fails or warns.
  CompiledProgram(const std::string& source, const std::string& compiler_command) {
    std::ofstream(folder_.path() / "main.cpp") << source;
    const std::string words = shell(compiler_command + " main.cpp -o main");
    if (!words.empty()) throw std::runtime_error(words);
  }

  std::string run(const std::string& input = "") const {
    std::ofstream(folder_.path() / "input") << input;
    return shell("./main < input");
  }

 private:
  /// All that `command` printed.
  std::string shell(const std::string& command) const {
    setenv("DROVER_TEST_FOLDER", folder_.path().c_str(), 1);
    const int status = std::system(("cd \"$DROVER_TEST_FOLDER\" && " + command + " > output 2>&1").c_str());
    std::ostringstream output;
    output << std::ifstream(folder_.path() / "output").rdbuf();
    if (status != 0) throw std::runtime_error(command + " failed: " + output.str());
    return output.str();
  }

  ScratchFolder folder_;
};

}  // namespace drover::testing
