#pragma once

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <stdexcept>
#include <string>

namespace drover::test {

/// A source compiled in a folder of its own, which goes with this object.
class CompiledProgram {
 public:
  /// Throws with the compiler's words if it fails or warns.
  CompiledProgram(const std::string& source, const std::string& compiler_command) {
    std::string name = (std::filesystem::temp_directory_path() / "drover-emit-XXXXXX").string();
    if (mkdtemp(name.data()) == nullptr) throw std::runtime_error("cannot make " + name);
    folder_ = name;
    std::ofstream(folder_ / "main.cpp") << source;
    const std::string words = shell(compiler_command + " main.cpp -o main");
    if (!words.empty()) throw std::runtime_error(folder_.string() + ": " + words);
  }

  CompiledProgram(const CompiledProgram&) = delete;
  CompiledProgram& operator=(const CompiledProgram&) = delete;

  ~CompiledProgram() {
    std::error_code ignored;
    std::filesystem::remove_all(folder_, ignored);
  }

  std::string run(const std::string& input = "") const {
    std::ofstream(folder_ / "input") << input;
    return shell("./main < input");
  }

 private:
  /// All that `command` printed.
  std::string shell(const std::string& command) const {
    setenv("DROVER_TEST_FOLDER", folder_.c_str(), 1);
    const int status = std::system(("cd \"$DROVER_TEST_FOLDER\" && " + command + " > output 2>&1").c_str());
    std::ostringstream output;
    output << std::ifstream(folder_ / "output").rdbuf();
    if (status != 0) throw std::runtime_error(folder_.string() + ": " + command + " failed: " + output.str());
    return output.str();
  }

  std::filesystem::path folder_;
};

}  // namespace drover::test
