// Writes boards of one family into a folder, for `evolve --inputs` and `eval --inputs`.

#include <fmt/format.h>

#include <filesystem>
#include <fstream>
#include <string>

#include "benchmarks/boards/families.hpp"
#include "core/formats.hpp"

int main(int count, char** words) try {
  using namespace drover;
  for (const benchmarks::Family& family : benchmarks::families()) {
    if (count != 5 || family.name != words[1]) continue;
    const std::filesystem::path folder = words[2];
    const int first = std::stoi(words[3]);
    std::filesystem::create_directories(folder);
    for (int seed = first; seed < first + std::stoi(words[4]); ++seed) {
      Random random(Random(seed).next());
      std::ofstream file(folder / fmt::format("{}-{:04}.txt", family.name, seed));
      file.exceptions(std::ios::failbit | std::ios::badbit);
      file << format_instance(family.draw(random)) << std::flush;
    }
    return 0;
  }
  fmt::print(stderr, "Usage: benchmark_boards FAMILY FOLDER FIRST_SEED COUNT\n\n");
  for (const benchmarks::Family& family : benchmarks::families())
    fmt::print(stderr, "  {:9} {}\n", family.name, family.description);
  return 2;
} catch (const std::exception& error) {
  fmt::print(stderr, "error: {}\n", error.what());
  return 1;
}
