#include "core/grid.hpp"

#include "core/bands.hpp"
#include "core/reach.hpp"
#include "tests/catch.hpp"

namespace drover::testing {
namespace {

TEST_CASE("a direction leads to the next cell, and its opposite back") {
  const Cell cell = cell_at(4, 29);
  CHECK(row_of(cell) == 4);
  CHECK(column_of(cell) == 29);
  CHECK(neighbour(cell, up) == cell_at(3, 29));
  CHECK(neighbour(cell, left) == cell_at(4, 28));
  for (const Direction direction : directions)
    CHECK(neighbour(neighbour(cell, direction), opposite(direction)) == cell);
  CHECK(manhattan(cell, cell_at(9, 0)) == 34);
}

TEST_CASE("only the border blocks on an empty board, and it cannot be changed") {
  const int side = GENERATE(2, 7, max_side);
  const Walls empty(side);
  Walls walls = empty;
  int blocked = 0;
  for (const Cell cell : reachable_cells(empty, 0)) {
    for (const Direction direction : directions) {
      if (!empty.blocks(cell, direction)) continue;
      ++blocked;
      REQUIRE_FALSE(empty.contains(neighbour(cell, direction)));
      walls.add(cell, direction);
      walls.remove(cell, direction);
    }
  }
  CHECK(blocked == 4 * side);
  CHECK(walls == empty);
}

TEST_CASE("a wall blocks from both sides, and is removed from either") {
  Walls walls(2);
  walls.add(cell_at(0, 0), right);
  CHECK(walls.blocks(cell_at(0, 1), left));
  CHECK(reachable_cells(walls, 0) == std::vector{cell_at(0, 0), cell_at(1, 0), cell_at(1, 1), cell_at(0, 1)});
  walls.remove(cell_at(0, 1), left);
  CHECK(walls == Walls(2));
}

TEST_CASE("every robot count has its band") {
  for (int robots = 1; robots <= max_robots; ++robots) REQUIRE(band_of(robots).holds(robots));
  CHECK(band_of(9).name() == "K 1-9");
  CHECK(band_of(32).name() == "K 32-56");
  CHECK(band_of(101).name() == "K 101-128");
}

}  // namespace
}  // namespace drover::testing
