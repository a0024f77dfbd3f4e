// The travelling salesman, by simulated annealing with a fixed number of steps.
// Reads the number of cities and their coordinates. Writes the tour, and its length on standard error.
#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <numeric>
#include <vector>

namespace {

// All of these are guesses.
constexpr double start_heat = 1000.0;  // drover: 1 to 10000, log
constexpr double end_heat = 1.0;       // drover: 0.1 to 1000, log
constexpr double cooling_curve = 1.0;  // drover: 0.2 to 5, log
constexpr int neighbours = 30;         // drover: 3 to 100, log
constexpr double near_bias = 1.0;      // drover: 0.5 to 6
constexpr double shift_share = 0.1;    // drover: 0 to 0.9
constexpr int longest_shift = 10;      // drover: 1 to 30
constexpr double far_share = 0.1;      // drover: 0 to 0.5

constexpr int steps = 60'000;

std::uint64_t state = 88172645463325252;

double uniform() {
  state ^= state << 7;
  state ^= state >> 9;
  return static_cast<double>(state >> 11) * 0x1p-53;
}

int below(int count) { return static_cast<int>(uniform() * count); }

struct Tour {
  std::vector<std::vector<double>> distances;
  std::vector<int> cities;  ///< In the order of the tour.
  std::vector<int> places;  ///< Of each city in it.

  int size() const { return static_cast<int>(cities.size()); }
  double edge(int from, int to) const {
    return distances[cities[(from + size()) % size()]][cities[to % size()]];
  }

  void note_places(int from, int to) {
    for (int place = from; place < to; ++place) places[cities[place]] = place;
  }

  /// 2-opt: joins the cities at two places, unless that costs more than `allowed`.
  void try_reversal(int first, int second, double allowed) {
    const auto [low, high] = std::minmax(first, second);
    if (edge(low, high) + edge(low + 1, high + 1) - edge(low, low + 1) - edge(high, high + 1) > allowed)
      return;
    std::reverse(cities.begin() + low + 1, cities.begin() + high + 1);
    note_places(low + 1, high + 1);
  }

  /// Or-opt: moves the cities from `first` to before `end` behind the one at `target`.
  void try_shift(int first, int end, int target, double allowed) {
    if (end >= size() || (target >= first - 1 && target < end) || (first == 0 && target == size() - 1))
      return;
    const double added = edge(first - 1, end) + edge(target, first) + edge(end - 1, target + 1);
    if (added - edge(first - 1, first) - edge(end - 1, end) - edge(target, target + 1) > allowed) return;
    const int from = std::min(first, target + 1);
    const int to = std::max(end, target + 1);
    std::rotate(cities.begin() + from, cities.begin() + (target < first ? first : end), cities.begin() + to);
    note_places(from, to);
  }
};

}  // namespace

int main() {
  int count = 0;
  if (std::scanf("%d", &count) != 1 || count < 5) return 1;
  std::vector<double> x(count);
  std::vector<double> y(count);
  for (int city = 0; city < count; ++city) {
    if (std::scanf("%lf %lf", &x[city], &y[city]) != 2) return 1;
  }
  Tour tour{{}, std::vector<int>(count), {}};
  std::iota(tour.cities.begin(), tour.cities.end(), 0);
  tour.places = tour.cities;
  const int listed = std::min(neighbours, count - 1);
  std::vector<std::vector<int>> nearest(count, tour.cities);
  for (int city = 0; city < count; ++city) {
    std::vector<double>& row = tour.distances.emplace_back(count);
    for (int other = 0; other < count; ++other)
      row[other] = std::sqrt((x[city] - x[other]) * (x[city] - x[other]) +
                             (y[city] - y[other]) * (y[city] - y[other]));
    std::partial_sort(nearest[city].begin(), nearest[city].begin() + listed + 1, nearest[city].end(),
                      [&](int a, int b) { return row[a] < row[b]; });
  }

  double heat = start_heat;
  for (int step = 0; step < steps; ++step) {
    if (step % 100 == 0)
      heat = start_heat * std::pow(end_heat / start_heat, std::pow(1.0 * step / steps, cooling_curve));
    const int city = below(count);
    const int other = uniform() < far_share
                          ? below(count)
                          : nearest[city][1 + static_cast<int>(listed * std::pow(uniform(), near_bias))];
    const double allowed = -heat * std::log(1 - uniform());
    const int place = tour.places[city];
    if (uniform() < shift_share) {
      tour.try_shift(place, place + 1 + below(longest_shift), tour.places[other], allowed);
    } else if (other != city) {
      tour.try_reversal(place, tour.places[other], allowed);
    }
  }

  double length = 0;
  for (int place = 0; place < count; ++place) {
    std::printf("%d\n", tour.cities[place]);
    length += tour.edge(place, place + 1);
  }
  std::fprintf(stderr, "Score = %.0f\n", length);
}
