// Online bin packing: each item goes into a bin of 100 before the next one is seen.
// Reads the number of items and their sizes. Writes the bin of each.
#include <array>
#include <cstdio>
#include <vector>

int main() {
  constexpr int capacity = 100;
  int count = 0;
  if (std::scanf("%d", &count) != 1) return 1;
  std::array<std::vector<int>, capacity + 1> bins_by_gap;
  for (int bin = count; bin-- > 0;) bins_by_gap[capacity].push_back(bin);

  for (int item = 0; std::scanf("%d", &item) == 1;) {
    int best_gap = 0;
    double best_key = 0;
    for (int gap = item; gap <= capacity; ++gap) {
      if (bins_by_gap[gap].empty()) continue;
      const double key = item - gap;  // drover: formula of gap, item
      if (best_gap != 0 && !(key > best_key)) continue;
      best_gap = gap;
      best_key = key;
    }
    const int bin = bins_by_gap[best_gap].back();
    bins_by_gap[best_gap].pop_back();
    bins_by_gap[best_gap - item].push_back(bin);
    std::printf("%d\n", bin);
  }
}
