#pragma once

#include <array>
#include <bit>
#include <cstdint>

namespace drover {

/// A set of robots that a range-based `for` visits in rising order.
class RobotSet {
 public:
  bool contains(int robot) const { return (words_[robot >> 6] & bit(robot)) != 0; }
  bool empty() const { return (words_[0] | words_[1]) == 0; }
  int size() const { return std::popcount(words_[0]) + std::popcount(words_[1]); }
  int first() const {
    return words_[0] != 0 ? std::countr_zero(words_[0]) : 64 + std::countr_zero(words_[1]);
  }

  void insert(int robot) { words_[robot >> 6] |= bit(robot); }
  void erase(int robot) { words_[robot >> 6] &= ~bit(robot); }
  void toggle(int robot) { words_[robot >> 6] ^= bit(robot); }

  RobotSet& operator|=(const RobotSet& other) {
    words_[0] |= other.words_[0];
    words_[1] |= other.words_[1];
    return *this;
  }

  bool operator==(const RobotSet&) const = default;

  // A copy of the set serves as its iterator, so that a loop may change the set that it runs over.
  RobotSet begin() const { return *this; }
  static RobotSet end() { return {}; }
  int operator*() const { return first(); }
  void operator++() { erase(first()); }

 private:
  static std::uint64_t bit(int robot) { return std::uint64_t{1} << (robot & 63); }

  std::array<std::uint64_t, 2> words_{};
};

/// The robots to take out of a routing.
struct Pick {
  int first = 0;  ///< This one is re-routed first.
  RobotSet others{};
};

}  // namespace drover
