#include "core/budget.hpp"

#include "tests/catch.hpp"

namespace drover::testing {
namespace {

TEST_CASE("work is spent by charges alone") {
  Budget budget = Budget::of_work(5);
  CHECK_FALSE(budget.is_timed());
  CHECK(budget.remaining() == 5000);
  budget.charge(2500);
  CHECK(budget.work() == 2);
  CHECK(budget.remaining() == 2500);
  budget.charge(9000);
  CHECK(budget.remaining() == 0);
}

TEST_CASE("time is spent from its start, whatever is charged") {
  const auto hour = std::chrono::hours(1);
  const auto earlier = Budget::Clock::now() - 2 * hour;
  CHECK(Budget::of_time(hour, earlier).remaining() == 0);
  Budget budget = Budget::of_time(4 * hour, earlier);
  budget.charge(budget.limit());
  CHECK(budget.is_timed());
  CHECK(std::chrono::nanoseconds(budget.remaining()) > hour);
  CHECK(std::chrono::nanoseconds(budget.remaining()) <= 2 * hour);
}

}  // namespace
}  // namespace drover::testing
