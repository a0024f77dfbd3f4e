#include "cli/replay/board_text.hpp"

#include <fmt/format.h>

#include <array>
#include <vector>

#include "cli/output/terminal.hpp"

namespace drover::cli {
namespace {

/// Cells lie at odd coordinates, the walls between them, and the walls' joints at even ones.
class Canvas {
 public:
  explicit Canvas(int side) : size_(2 * side + 1), spots_(static_cast<std::size_t>(size_ * size_)) {}

  void draw_wall(Cell cell, Direction side, bool is_given) {
    const int outward = (side & 1) != 0 ? 1 : -1;
    const int row = 2 * row_of(cell) + 1 + (is_vertical(side) ? outward : 0);
    const int column = 2 * column_of(cell) + 1 + (is_vertical(side) ? 0 : outward);
    const Direction onward = is_vertical(side) ? right : down;
    for (const int along : {-1, 0, 1}) {
      Spot& spot = is_vertical(side) ? at(row, column + along) : at(row + along, column);
      unsigned& arms = is_given ? spot.given_arms : spot.added_arms;
      if (along <= 0) arms |= 1U << onward;
      if (along >= 0) arms |= 1U << opposite(onward);
    }
  }

  void mark(Cell cell, const std::string& text) {
    at(2 * row_of(cell) + 1, 2 * column_of(cell) + 1).mark = text;
  }

  std::string text() const {
    std::string lines;
    for (std::size_t i = 0; i < spots_.size(); ++i) {
      lines += spots_[i].text();
      if ((i + 1) % size_ == 0) lines += '\n';
    }
    return lines;
  }

 private:
  struct Spot {
    unsigned given_arms = 0;  ///< A bit for each direction in which a line leaves the spot.
    unsigned added_arms = 0;
    std::string mark = " ";

    std::string text() const {
      constexpr std::array double_lines{" ", "║", "║", "║", "═", "╝", "╗", "╣",
                                        "═", "╚", "╔", "╠", "═", "╩", "╦", "╬"};
      constexpr std::array single_lines{" ", "╵", "╷", "│", "╴", "┘", "┐", "┤",
                                        "╶", "└", "┌", "├", "─", "┴", "┬", "┼"};
      if (given_arms != 0) return double_lines[given_arms];
      return added_arms != 0 ? paint(single_lines[added_arms], Style::yellow) : mark;
    }
  };

  Spot& at(int row, int column) { return spots_[row * size_ + column]; }

  int size_;
  std::vector<Spot> spots_;
};

}  // namespace

std::string board_text(const Replay& replay) {
  const Instance& instance = replay.instance;
  Canvas canvas(instance.side());
  for (Cell cell = 0; cell < max_cells; ++cell) {
    if (!instance.walls.contains(cell)) continue;
    for (const Direction side : directions) {
      const bool is_given = instance.walls.blocks(cell, side);
      if (is_given || replay.plan.walls.blocks(cell, side)) canvas.draw_wall(cell, side, is_given);
    }
  }
  const std::string start = paint(".", Style::dim);
  const std::string missed = paint("+", Style::red);
  const std::string home = paint("o", Style::green);
  const std::string astray = paint("x", Style::red);
  for (const Robot& robot : instance.robots) canvas.mark(robot.start, start);
  for (const Robot& robot : instance.robots) canvas.mark(robot.destination, missed);
  for (int robot = 0; robot < instance.robot_count(); ++robot) {
    const Cell end = replay.verdict.positions[robot];
    canvas.mark(end, end == instance.robots[robot].destination ? home : astray);
  }
  return canvas.text() + fmt::format(
                             "║ given wall   {} added wall   {} start\n{} robot at home   {} robot off "
                             "target   {} empty destination\n",
                             paint("│", Style::yellow), start, home, astray, missed);
}

}  // namespace drover::cli
