// The scorer, as a contest's `vis`: score INPUT OUTPUT prints the number of bins, or 0 for an illegal
// packing.
#include <algorithm>
#include <cstdio>
#include <vector>

int main(int word_count, char** words) {
  constexpr int capacity = 100;
  std::FILE* input = word_count == 3 ? std::fopen(words[1], "r") : nullptr;
  std::FILE* output = word_count == 3 ? std::fopen(words[2], "r") : nullptr;
  int count = 0;
  if (input == nullptr || output == nullptr || std::fscanf(input, "%d", &count) != 1) {
    std::fputs("usage: score INPUT OUTPUT\n", stderr);
    return 2;
  }
  std::vector<int> loads(count);
  for (int item = 0, bin = 0; std::fscanf(input, "%d", &item) == 1;) {
    if (std::fscanf(output, "%d", &bin) == 1 && bin >= 0 && bin < count && (loads[bin] += item) <= capacity)
      continue;
    std::puts("an item has no bin, or does not fit\nScore = 0");
    return 0;
  }
  std::printf("Score = %td\n", count - std::count(loads.begin(), loads.end(), 0));
}
