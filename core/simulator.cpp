#include "core/simulator.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>

namespace drover {
namespace {

struct Shift {
  int rows;
  int columns;
};

constexpr std::array<Shift, 4> shifts{{{-1, 0}, {1, 0}, {0, -1}, {0, 1}}};

/// The first rule that the plan breaks, or nothing.
std::string broken_rule(const Instance& instance, const Plan& plan) {
  using std::to_string;
  const int robots = instance.robot_count();
  const auto is_index = [robots](int index) { return index >= 0 && index < robots; };
  const std::string range = ", which is not from 0 to " + to_string(robots - 1);
  if (plan.walls.side() != instance.side()) {
    return "the walls are for N = " + to_string(plan.walls.side()) + ", not " + to_string(instance.side());
  }
  if (std::ssize(plan.groups) != robots) {
    return "there are " + to_string(plan.groups.size()) + " group numbers for " + to_string(robots) +
           " robots";
  }
  for (const int group : plan.groups) {
    if (!is_index(group)) return "a robot is in group " + to_string(group) + range;
  }
  if (std::ssize(plan.commands) > instance.command_limit()) {
    return "there are more than K*N*N = " + to_string(instance.command_limit()) + " commands";
  }
  for (const Command& command : plan.commands) {
    if (!is_index(command.index)) return "a command is for number " + to_string(command.index) + range;
    if (command.direction >= shifts.size()) return "a command has no direction";
  }
  return {};
}

class Simulator {
 public:
  Simulator(const Instance& instance, const Plan& plan)
      : given_(instance.walls), added_(plan.walls), members_(instance.robots.size()) {
    for (int robot = 0; robot < instance.robot_count(); ++robot) {
      positions_.push_back(instance.robots[robot].start);
      occupied_[positions_.back()] = true;
      members_[plan.groups[robot]].push_back(robot);
    }
  }

  void obey(const Command& command) {
    if (command.target == Target::robot) {
      move(command.index, command.direction);
      return;
    }
    const Shift shift = shifts[command.direction];
    const auto lead = [&](int robot) {
      return row_of(positions_[robot]) * shift.rows + column_of(positions_[robot]) * shift.columns;
    };
    // Robots that are level cannot meet, so their order does not matter.
    std::vector<int>& members = members_[command.index];
    std::sort(members.begin(), members.end(), [&](int a, int b) { return lead(a) > lead(b); });
    for (const int robot : members) move(robot, command.direction);
  }

  const std::vector<Cell>& positions() const { return positions_; }

 private:
  void move(int robot, Direction direction) {
    const Cell from = positions_[robot];
    if (given_.blocks(from, direction) || added_.blocks(from, direction)) return;
    const Cell to =
        cell_at(row_of(from) + shifts[direction].rows, column_of(from) + shifts[direction].columns);
    if (occupied_[to]) return;
    occupied_[from] = false;
    occupied_[to] = true;
    positions_[robot] = to;
  }

  Walls given_;
  Walls added_;
  std::vector<std::vector<int>> members_;
  std::vector<Cell> positions_;
  std::array<bool, max_cells> occupied_{};
};

}  // namespace

Verdict judge(const Instance& instance, const Plan& plan) {
  Verdict verdict;
  verdict.reason = broken_rule(instance, plan);
  verdict.legal = verdict.reason.empty();
  if (!verdict.legal) return verdict;

  Simulator simulator(instance, plan);
  for (const Command& command : plan.commands) simulator.obey(command);
  verdict.positions = simulator.positions();
  verdict.score = static_cast<int>(plan.commands.size());
  for (int robot = 0; robot < instance.robot_count(); ++robot) {
    const Cell end = verdict.positions[robot];
    const Cell destination = instance.robots[robot].destination;
    const int distance =
        std::abs(row_of(end) - row_of(destination)) + std::abs(column_of(end) - column_of(destination));
    verdict.score += penalty_per_cell * distance;
    if (distance > 0) ++verdict.robots_off_target;
  }
  return verdict;
}

}  // namespace drover
