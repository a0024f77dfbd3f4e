// What libFuzzer calls. $FUZZ_TARGET names the parser, and the first argument is the corpus folder.
#include <cstdint>
#include <cstdlib>
#include <filesystem>
#include <fstream>

#include "tests/fuzz/targets.hpp"

namespace {

const drover::testing::FuzzTarget& chosen_target() {
  const char* const name = std::getenv("FUZZ_TARGET");
  return drover::testing::fuzz_targets().at(name == nullptr ? "" : name);
}

}  // namespace

extern "C" int LLVMFuzzerInitialize(const int* argc, char*** argv) {
  if (*argc > 1 && std::filesystem::is_directory((*argv)[1])) {
    std::ofstream(std::filesystem::path((*argv)[1]) / "sample", std::ios::binary) << chosen_target().sample;
  }
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  chosen_target().run({reinterpret_cast<const char*>(data), size});
  return 0;
}
