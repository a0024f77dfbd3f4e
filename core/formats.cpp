#include "core/formats.hpp"

#include <algorithm>
#include <vector>

#include "core/reach.hpp"
#include "core/words.hpp"

namespace drover {
namespace {

using detail::Words;
using std::to_string;

constexpr int min_side = 2;

std::string_view first_word(const Text& text) {
  Words words(text);
  return words.at_end() ? std::string_view() : words.next({});
}

/// A plan opens with a row of wall digits, an instance with N. Small boards leave it open which is which.
bool opens_like_plan(const Text& text) {
  const std::string_view word = first_word(text);
  return word.size() > 2 && word.find_first_not_of("01") == std::string_view::npos;
}

std::string describe(Cell cell) {
  return "(" + to_string(row_of(cell)) + ", " + to_string(column_of(cell)) + ")";
}

void read_walls(Words& words, Walls& walls) {
  for (const Direction direction : {right, down}) {
    const int width = walls.side() - (direction == right ? 1 : 0);
    for (int row = 0; row < walls.side() - (direction == down ? 1 : 0); ++row) {
      const std::string what =
          "row " + to_string(row) + " of the " + (direction == right ? "vertical" : "horizontal") + " walls";
      const std::string_view digits = words.next(what);
      if (std::ssize(digits) != width || digits.find_first_not_of("01") != std::string_view::npos) {
        throw words.error(
            what + " must be " + to_string(width) + " digits 0 or 1, not " + quote(digits) +
            (std::ssize(digits) == width ? "" : " (" + to_string(digits.size()) + " characters)"));
      }
      for (int column = 0; column < width; ++column) {
        if (digits[column] == '1') walls.add(cell_at(row, column), direction);
      }
    }
  }
}

/// Reads the start or the destination of the next robot, which no earlier robot may have too.
Cell read_own_cell(Words& words, const Instance& instance, Cell Robot::*end, const std::string& end_name) {
  const std::string what = " of robot " + to_string(instance.robot_count()) + "'s " + end_name;
  const int row = words.next_integer("the row" + what, 0, instance.side() - 1);
  const Cell cell = cell_at(row, words.next_integer("the column" + what, 0, instance.side() - 1));
  for (int other = 0; other < instance.robot_count(); ++other) {
    if (instance.robots[other].*end != cell) continue;
    throw words.error("robots " + to_string(other) + " and " + to_string(instance.robot_count()) +
                      " share the " + end_name + " " + describe(cell));
  }
  return cell;
}

Command read_command(Words& words, int robot_count) {
  const std::string_view target = words.next("a command");
  if (target != "g" && target != "i") throw words.error("a command begins with g or i, not " + quote(target));
  const bool is_group = target == "g";
  const int index =
      words.next_integer(is_group ? "the command's group" : "the command's robot", 0, robot_count - 1);
  const std::string_view letter = words.next("the command's direction");
  for (const Direction direction : directions) {
    if (letter.size() == 1 && letter.front() == letter_of(direction)) {
      return {is_group ? Target::group : Target::robot, index, direction};
    }
  }
  throw words.error("a direction is U, D, L or R, not " + quote(letter));
}

void read_plan(const Text& text, const Instance& instance, Plan& plan) {
  if (first_word(text) == to_string(instance.side())) {
    throw InputError(text.name, 1, 0, "this looks like an instance, not a plan");
  }
  Words words(text);
  read_walls(words, plan.walls);
  for (int robot = 0; robot < instance.robot_count(); ++robot) {
    plan.groups[robot] =
        words.next_integer("the group of robot " + to_string(robot), 0, instance.robot_count() - 1);
  }
  while (!words.at_end()) {
    const Command command = read_command(words, instance.robot_count());
    if (std::ssize(plan.commands) == instance.command_limit()) {
      throw words.error("there are more than K*N*N = " + to_string(instance.command_limit()) + " commands");
    }
    plan.commands.push_back(command);
  }
}

}  // namespace

Instance parse_instance(const Text& text) {
  if (opens_like_plan(text)) {
    throw InputError(text.name, 1, 0, "this looks like a plan, not an instance; are the arguments swapped?");
  }
  Words words(text);
  const int side = words.next_integer("the board's side N", min_side, max_side);
  const int robot_count = words.next_integer("the number of robots K", 1, std::min(max_robots, side * side));
  Instance instance{Walls(side), {}};
  std::vector<Words> places;
  for (int robot = 0; robot < robot_count; ++robot) {
    const Cell start = read_own_cell(words, instance, &Robot::start, "start");
    instance.robots.push_back({start, read_own_cell(words, instance, &Robot::destination, "destination")});
    places.push_back(words);
  }
  read_walls(words, instance.walls);
  if (!words.at_end()) {
    const std::string_view surplus = words.next({});
    throw words.error("the instance is complete, but " + quote(surplus) + " follows");
  }
  std::vector<int> regions(max_cells, -1);  // Each is numbered by the first robot that starts in it.
  for (int index = 0; index < robot_count; ++index) {
    const Robot& robot = instance.robots[index];
    if (regions[robot.start] < 0) {
      for (const Cell cell : reachable_cells(instance.walls, robot.start)) regions[cell] = index;
    }
    if (regions[robot.destination] == regions[robot.start]) continue;
    throw places[index].error("walls cut robot " + to_string(index) + " at " + describe(robot.start) +
                              " off from its destination " + describe(robot.destination));
  }
  return instance;
}

std::string format_instance(const Instance& instance) {
  const auto format_cell = [](Cell cell) {
    return to_string(row_of(cell)) + ' ' + to_string(column_of(cell));
  };
  std::string text = to_string(instance.side()) + ' ' + to_string(instance.robot_count()) + '\n';
  for (const Robot& robot : instance.robots) {
    text += format_cell(robot.start) + ' ' + format_cell(robot.destination) + '\n';
  }
  return text + format_walls(instance.walls);
}

ParsedPlan parse_plan(const Text& text, const Instance& instance) {
  ParsedPlan parsed{{Walls(instance.side()), std::vector<int>(instance.robots.size()), {}}, std::nullopt};
  try {
    read_plan(text, instance, parsed.plan);
  } catch (const InputError& fault) {
    parsed.fault = fault;
  }
  return parsed;
}

}  // namespace drover
