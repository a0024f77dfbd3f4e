#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <utility>
#include <vector>

#include "core/budget.hpp"
#include "core/plan.hpp"
#include "strategies/base/edges.hpp"
#include "strategies/base/shared_function.hpp"

namespace drover::detail {

/// Push and swap: robots that make individual moves get out of each other's way,
/// and pass at a junction.
class Crowd {
 public:
  using CellTest = SharedFunction<bool, Cell>;
  static constexpr int nobody = -1;

  Crowd(const Walls& walls, std::vector<Cell> cells, Budget& budget)
      : walls_(walls), cells_(std::move(cells)), budget_(budget) {
    occupants_.fill(nobody);
    for (std::size_t robot = 0; robot < cells_.size(); ++robot)
      occupants_[cells_[robot]] = static_cast<int>(robot);
  }

  Cell cell_of(int robot) const { return cells_[robot]; }
  int occupant(Cell cell) const { return occupants_[cell]; }
  const std::vector<Command>& moves() const { return moves_; }

  /// To an empty neighbour of its cell.
  [[gnu::noinline]] void move(int robot, Cell to) {
    const Command command{Target::robot, robot, direction_between(cells_[robot], to)};
    shift(robot, command.direction);
    moves_.push_back(command);
  }

  /// Empties a cell by moving a line of robots one cell toward the nearest gap, keeping off `is_barred`
  /// cells.
  bool clear(Cell cell, const CellTest& is_barred) {
    const std::vector<Cell> way =
        way_to(cell, is_barred, [&](Cell end) { return occupants_[end] == nobody; });
    for (std::size_t i = way.size(); i > 1; --i) move(occupants_[way[i - 2]], way[i - 1]);
    return !way.empty();
  }

  /// Exchanges two neighbours and leaves everyone else where they were.
  [[gnu::cold]] bool swap(int a, int b) {
    std::vector<Cell> tried;
    const CellTest is_new_junction = [&](Cell cell) {
      int exits = 0;
      for (const Direction way : directions) exits += walls_.blocks(cell, way) ? 0 : 1;
      return exits >= 3 && std::find(tried.begin(), tried.end(), cell) == tried.end();
    };
    while (tried.size() < 12) {
      const std::vector<Cell> way = way_to(
          cells_[a], [](Cell) { return false; }, is_new_junction);
      if (way.empty()) return false;
      tried.push_back(way.back());
      const std::size_t before = moves_.size();
      if (swap_at(way, a, b)) return true;
      for (; moves_.size() > before; moves_.pop_back())
        shift(moves_.back().index, opposite(moves_.back().direction));
    }
    return false;
  }

 private:
  void shift(int robot, Direction direction) {
    occupants_[cells_[robot]] = nobody;
    cells_[robot] = neighbour(cells_[robot], direction);
    occupants_[cells_[robot]] = robot;
    budget_.charge(10);
  }

  /// The cells from `from` to the nearest goal, or none.
  std::vector<Cell> way_to(Cell from, const CellTest& is_barred, const CellTest& is_goal) {
    std::vector<Cell> before(max_cells, nobody);
    std::vector<Cell> queue(max_cells, before[from] = from);
    budget_.charge(200);
    for (int i = 0, size = 1; i < size; ++i) {
      budget_.charge(12);
      if (is_goal(queue[i])) {
        std::vector<Cell> way;
        for (Cell cell = queue[i]; way.empty() || way.back() != from; cell = before[cell])
          way.push_back(cell);
        std::reverse(way.begin(), way.end());
        return way;
      }
      for (const Direction direction : directions) {
        const Cell next = neighbour(queue[i], direction);
        if (walls_.blocks(queue[i], direction) || before[next] != nobody || is_barred(next)) continue;
        before[next] = queue[i];
        queue[size++] = next;
      }
    }
    return {};
  }

  /// Takes the pair along `way`, lets them pass at its end, and undoes all else with their roles exchanged.
  [[gnu::cold]] bool swap_at(const std::vector<Cell>& way, int leader, int follower) {
    const std::size_t first_move = moves_.size();
    std::vector<Cell> bays;
    const CellTest is_kept = [&](Cell cell) {
      return cell == cells_[leader] || cell == cells_[follower] || (!bays.empty() && cell == bays[0]);
    };
    for (std::size_t i = 1; i < way.size(); ++i) {
      if (way[i] == cells_[follower]) {
        std::swap(leader, follower);
        continue;
      }
      if (!clear(way[i], is_kept)) return false;
      move(leader, way[i]);
      move(follower, way[i - 1]);
    }
    const Cell junction = way.back();
    const Cell entry = cells_[follower];
    for (const Direction direction : directions) {
      const Cell bay = neighbour(junction, direction);
      if (bays.size() < 2 && !walls_.blocks(junction, direction) && bay != entry && clear(bay, is_kept))
        bays.push_back(bay);
    }
    if (bays.size() < 2) return false;
    const std::size_t last_move = moves_.size();
    move(leader, bays[0]);
    move(follower, junction);
    move(follower, bays[1]);
    move(leader, junction);
    move(leader, entry);
    move(follower, junction);
    for (std::size_t i = last_move; i > first_move; --i) {
      const Command undone = moves_[i - 1];
      const bool of_pair = undone.index == leader || undone.index == follower;
      const int robot = of_pair ? leader + follower - undone.index : undone.index;
      move(robot, neighbour(cells_[robot], opposite(undone.direction)));
    }
    return true;
  }

  const Walls& walls_;
  std::vector<Cell> cells_;
  Budget& budget_;
  std::array<int, max_cells> occupants_{};
  std::vector<Command> moves_;
};

}  // namespace drover::detail
