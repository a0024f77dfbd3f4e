#pragma once

#include <array>
#include <cstdio>
#include <istream>
#include <string>

#include "core/instance.hpp"
#include "core/plan.hpp"

namespace drover {

/// Reads an instance that is known to be well formed, as the judge's are.
inline Instance read_instance(std::istream& input) {
  int side = 0;
  int robot_count = 0;
  input >> side >> robot_count;
  const auto read_cell = [&input] {
    int row = 0;
    int column = 0;
    input >> row >> column;
    return cell_at(row, column);
  };
  Instance instance{Walls(side), {}};
  for (int robot = 0; robot < robot_count; ++robot) {
    const Cell start = read_cell();
    instance.robots.push_back({start, read_cell()});
  }
  for (const Direction direction : {right, down}) {
    for (int row = 0; row < side; ++row) {
      for (int column = 0; column < side; ++column) {
        if (instance.walls.is_border(cell_at(row, column), direction)) continue;
        char digit = '0';
        input >> digit;
        if (digit == '1') instance.walls.add(cell_at(row, column), direction);
      }
    }
  }
  return instance;
}

/// The rows of digits that stand for walls in both instances and plans.
inline std::string format_walls(const Walls& walls) {
  std::string text;
  for (const Direction direction : {right, down}) {
    for (int row = 0; row < walls.side() - (direction == down ? 1 : 0); ++row) {
      for (int column = 0; column < walls.side() - (direction == right ? 1 : 0); ++column) {
        text += walls.blocks(cell_at(row, column), direction) ? '1' : '0';
      }
      text += '\n';
    }
  }
  return text;
}

inline std::string format_plan(const Plan& plan) {
  std::string text = format_walls(plan.walls);
  // A submission holds this, and sums of strings take a compiler long.
  std::array<char, 32> piece{};
  const char* separator = "";
  for (const int group : plan.groups) {
    std::snprintf(piece.data(), piece.size(), "%s%d", separator, group);
    text += piece.data();
    separator = " ";
  }
  text += '\n';
  for (const Command& command : plan.commands) {
    std::snprintf(piece.data(), piece.size(), "%c %d %c\n", command.target == Target::group ? 'g' : 'i',
                  command.index, letter_of(command.direction));
    text += piece.data();
  }
  return text;
}

}  // namespace drover
