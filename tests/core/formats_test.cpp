#include "core/formats.hpp"

#include <sstream>

#include "core/generator.hpp"
#include "tests/catch.hpp"
#include "tests/core/small_cases.hpp"

namespace drover::testing {
namespace {

const std::string open_walls = "00\n00\n00\n000\n000\n";
const std::string two_robots = "3 2\n0 0 2 2\n1 1 0 1\n";

std::string instance_fault(const std::string& content) {
  return complaint([&content] { parse_instance({"in", content}); });
}

ParsedPlan plan_for_two(const std::string& content) {
  return parse_plan({"out", content}, parse_instance({"in", two_robots + open_walls}));
}

std::string plan_fault(const std::string& content) {
  const ParsedPlan parsed = plan_for_two(content);
  return parsed.fault ? parsed.fault->what() : "legal";
}

TEST_CASE("instances and plans round-trip, and both readers agree") {
  Random random(8);
  for (int trial = 0; trial < 200; ++trial) {
    const int side = random.between(2, 9);
    const Instance instance = random_instance(side, random.between(1, side * side), random);
    std::istringstream stream(format_instance(instance));
    REQUIRE(parse_instance({"in", stream.str()}) == instance);
    REQUIRE(read_instance(stream) == instance);
    const Plan plan = random_plan(instance, random);
    const ParsedPlan parsed = parse_plan({"out", format_plan(plan)}, instance);
    REQUIRE_FALSE(parsed.fault);
    REQUIRE(parsed.plan == plan);
  }
}

TEST_CASE("a bad instance is refused with its line and cause") {
  CHECK(instance_fault(" \n") == "in:1: the file is empty; expected the board's side N");
  CHECK(instance_fault("31 1") == "in:1:1: the board's side N must be a whole number from 2 to 30, not '31'");
  CHECK(instance_fault("30 129") ==
        "in:1:4: the number of robots K must be a whole number from 1 to 128, not '129'");
  CHECK(instance_fault("3 2\n0 0 2 2\n1\n\n") == "in:3: the file ends before the column of robot 1's start");
  CHECK(instance_fault("3 1\n\n0 0 3 0") ==
        "in:3:5: the row of robot 0's destination must be a whole number from 0 to 2, not '3'");
  CHECK(instance_fault("3 2\n0 0 2 2\n0 0 1 1") == "in:3:3: robots 0 and 1 share the start (0, 0)");
  CHECK(instance_fault("3 2\n0 0 2 2\n0 1 2 2") == "in:3:7: robots 0 and 1 share the destination (2, 2)");
  CHECK(instance_fault(two_robots + "00\n02") ==
        "in:5:1: row 1 of the vertical walls must be 2 digits 0 or 1, not '02'");
  CHECK(instance_fault(two_robots + "00\n00\n00\n000\n111\n") ==
        "in:2:7: walls cut robot 0 at (0, 0) off from its destination (2, 2)");
  CHECK(instance_fault(two_robots + open_walls + "0") == "in:9:1: the instance is complete, but '0' follows");
  CHECK(instance_fault(format_walls(Walls())) ==
        "in:1: this looks like a plan, not an instance; are the arguments swapped?");
}

TEST_CASE("an instance that is cut anywhere is refused") {
  const std::string whole = format_instance(generate(2));
  for (std::size_t size = 0; size + 1 < whole.size(); ++size) {
    REQUIRE(instance_fault(whole.substr(0, size)).starts_with("in:"));
  }
}

TEST_CASE("a plan is split at any white space") {
  const ParsedPlan parsed = plan_for_two("00 00\t00\n\n000 000 +1\n00 g\n1\nR i 1 U");
  CHECK_FALSE(parsed.fault);
  CHECK(parsed.plan == Plan{Walls(3), {1, 0}, {{Target::group, 1, right}, {Target::robot, 1, up}}});
}

TEST_CASE("an illegal plan has its line and cause") {
  const std::string head = open_walls + "0 0\n";
  CHECK(plan_fault(head) == "legal");
  CHECK(plan_fault(two_robots + open_walls) == "out:1: this looks like an instance, not a plan");
  CHECK(plan_fault("000") ==
        "out:1:1: row 0 of the vertical walls must be 2 digits 0 or 1, not '000' (3 characters)");
  CHECK(plan_fault(open_walls + "0 2") ==
        "out:6:3: the group of robot 1 must be a whole number from 0 to 1, not '2'");
  CHECK(plan_fault(head + "G 0 U") == "out:7:1: a command begins with g or i, not 'G'");
  CHECK(plan_fault(head + "i -0 U") ==
        "out:7:3: the command's robot must be a whole number from 0 to 1, not '-0'");
  CHECK(plan_fault(head + "g 0 u") == "out:7:5: a direction is U, D, L or R, not 'u'");
  CHECK(plan_fault(head + "g 0") == "out:7: the file ends before the command's direction");
}

TEST_CASE("what precedes a fault is kept") {
  std::string content = open_walls + "0 0\n";
  for (int i = 0; i < 18; ++i) content += "g 0 D\n";
  CHECK(plan_fault(content) == "legal");
  CHECK(plan_fault(content + "g 0 D") == "out:25:5: there are more than K*N*N = 18 commands");
  CHECK(plan_for_two(content + "g 0 D").plan.commands.size() == 18);
}

}  // namespace
}  // namespace drover::testing
