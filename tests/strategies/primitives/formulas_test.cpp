#include <set>

#include "core/input_error.hpp"
#include "strategies/features/edge.hpp"
#include "strategies/features/schedule.hpp"
#include "strategies/features/trial.hpp"
#include "strategies/features/turn.hpp"
#include "strategies/groupings/group_by.hpp"
#include "strategies/language/expressions.hpp"
#include "strategies/language/print.hpp"
#include "strategies/routers/negotiate.hpp"
#include "strategies/schedules/fit.hpp"
#include "strategies/walls/favour_by.hpp"
#include "tests/strategies/primitives/pipelines.hpp"
#include "tests/strategies/workshop.hpp"

namespace drover::test {
namespace {

Formula formula(const std::string& text, Scope scope) {
  return compile_expression(parse_part(text, {{"number", scope}}, pipeline_grammar(), "test"));
}

void check_features(const Features& now, Scope scope,
                    const std::vector<std::pair<const char*, Fixed>>& expected) {
  for (const auto& [name, value] : expected) {
    INFO(name);
    CHECK(to_double(formula(name, scope)(now)) == to_double(value));
  }
}

TEST_CASE("a formula reads its own scope and those within it, and no other") {
  CHECK_NOTHROW(formula("robots + last_run + walls_used", Scope::trial));
  CHECK_NOTHROW(formula("cool(row_shift, conflicts_left)", Scope::turn));
  CHECK_THROWS_AS(formula("walls_used", Scope::schedule), InputError);
  CHECK_THROWS_AS(formula("distance", Scope::edge), InputError);
  CHECK_THROWS_AS(formula("cool(1, 2)", Scope::trial), InputError);
  CHECK(formula("last_run", Scope::schedule)({}) == 0);
}

TEST_CASE("the features of a schedule are raw facts, and only those that are read are charged") {
  Workshop shop(Instance{Walls(), {{cell_at(9, 9), cell_at(0, 12)}}});
  ScheduleFacts facts(shop.context, shop.setting.groups);
  const Features now = facts.features({{up, 4}, {right, 6}, {up, 3}, {down, 9}});
  const std::int64_t before = shop.context.budget.spent();
  check_features(now, Scope::schedule,
                 {{"step_count", 22},
                  {"run_count", 4},
                  {"first_run", 4},
                  {"second_run", 6},
                  {"second_last_run", 3},
                  {"last_run", 9},
                  {"longest_run", 9},
                  {"shortest_run", 3},
                  {"reversal_count", 1},
                  {"repeat_count", 1},
                  {"reach_from_start", 13},
                  {"reach_from_end", 15},
                  {"net_shift", 8},
                  {"tight_needs", 1}});
  const std::int64_t cheap = shop.context.budget.spent() - before;
  CHECK((cheap > 0 && cheap < 1000));
  CHECK(schedule_features["lone_moves"](now) == 2);
  CHECK(shop.context.budget.spent() - before > 10 * cheap);
  check_features(facts.features({}), Scope::schedule,
                 {{"last_run", 0}, {"mean_carry", 0}, {"lone_moves", 12}});
}

TEST_CASE("the features of a trial count what its routes do") {
  Workshop shop(generate(1000, 60, 1));
  const auto routing = shop.routing();
  std::set<detail::Edge> ways;
  std::set<detail::Edge> walls;
  int troubled = 0;
  for (int robot = 0; robot < 60; ++robot) routing->reroute(robot, {2, 1});
  for (int robot = 0; robot < 60; ++robot) {
    ways.insert(routing->route(robot).crossings.begin(), routing->route(robot).crossings.end());
    walls.insert(routing->route(robot).stops.begin(), routing->route(robot).stops.end());
    troubled += routing->is_settled(robot) ? 0 : 1;
  }
  const auto contested =
      std::count_if(walls.begin(), walls.end(), [&](detail::Edge edge) { return ways.contains(edge); });
  REQUIRE(contested > 0);
  TrialFacts facts(shop.context, *routing);
  check_features(facts.features({}), Scope::trial,
                 {{"ways_used", static_cast<int>(ways.size())},
                  {"walls_used", static_cast<int>(walls.size())},
                  {"contested_edges", static_cast<int>(contested)},
                  {"troubled_robots", troubled},
                  {"trial_moves", routing->moves()}});
}

TEST_CASE("the features of an edge tell its place and its use") {
  Instance instance{Walls(), {{cell_at(5, 2), cell_at(5, 7)}}};
  instance.walls.add(cell_at(9, 7), down);
  Workshop shop(instance);
  const Schedule schedule{{right, 9}};
  EdgeFacts facts(shop.context, shop.setting, schedule);
  check_features(facts.features(cell_at(5, 7), right), Scope::edge,
                 {{"edge_row", 5},
                  {"edge_column", 7},
                  {"upright", 1},
                  {"border_ahead", 8},
                  {"border_beside", 5},
                  {"wall_gap", 4},
                  {"homes_beside", 1},
                  {"starts_near", 0},
                  {"lone_stops", 1},
                  {"lone_crossings", 0}});
  check_features(facts.features(cell_at(5, 3), right), Scope::edge,
                 {{"starts_near", 1}, {"lone_crossings", 1}});
}

TEST_CASE("fit is fit_by with its judge written out") {
  const auto fitted = [](auto make) {
    Workshop shop(generate(1000, 70, 2));
    const Scheduler start = [&](Context&, const Setting&) {
      return std::vector<Schedule>(1, shop.schedule());
    };
    return make(start)(shop.context, shop.setting);
  };
  const Number few = Fixed(10);
  const Number one = Fixed(1);
  const auto by = [&](const char* judge) {
    return fitted([&](const Scheduler& start) {
      return primitives::fit_by(start, formula(judge, Scope::schedule), few, one, few, one, one);
    });
  };
  CHECK(by("step_count + lone_moves + reach_from_start + reach_from_end") ==
        fitted([&](const Scheduler& start) {
          return primitives::fit(start, one, one, few, one, few, one, one);
        }));
  CHECK(by("step_count + lone_moves + 9 * last_run")[0].back().length <
        by("step_count + lone_moves - 9 * last_run")[0].back().length);
}

TEST_CASE("group_by keeps equal values together, and joins the nearest") {
  Instance instance{Walls(), {}};
  for (const int rows : {9, 1, 2, 20, 9, 11}) {
    const int column = instance.robot_count();
    instance.robots.push_back({cell_at(0, column), cell_at(rows, column)});
  }
  Workshop shop(instance);
  const auto groups = [&](int count) {
    return detail::renumbered(
        primitives::group_by(formula("-row_shift", Scope::robot), Fixed(count))(shop.context));
  };
  CHECK(groups(12) == Groups{0, 1, 2, 3, 0, 4});
  CHECK(groups(3) == Groups{0, 1, 1, 2, 0, 0});
  CHECK(groups(1) == Groups(6, 0));
}

TEST_CASE("favour_by draws walls to the edges that its formula favours") {
  const auto share_on_odd_lines = [](const char* favour) {
    Workshop shop(generate(1000, 30, 0));
    shop.setting.hints =
        primitives::favour_by(formula(favour, Scope::edge))(shop.context, shop.setting, shop.schedule());
    const auto routing = shop.routing();
    int odd = 0;
    int all = 0;
    for (int robot = 0; robot < 30; ++robot) {
      routing->reroute(robot, {});
      for (const detail::Edge edge : routing->route(robot).stops) {
        const Cell cell = detail::cell_of(edge);
        odd += (detail::direction_of(edge) == down ? row_of(cell) : column_of(cell)) & 1;
        ++all;
      }
    }
    return 100 * odd / all;
  };
  CHECK(share_on_odd_lines("0.3 * odd_line - 0.3") > share_on_odd_lines("-0.3 * odd_line") + 30);
}

TEST_CASE("negotiation reads its prices for each turn, in the order of priority") {
  Workshop shop(generate(1000, 60, 0), 1, 5000);
  std::vector<Fixed> distances;
  Fixed most_left;
  const auto price = [&](const Features& now) -> Fixed {
    distances.push_back(now.distance);
    most_left = std::max(most_left, turn_features["conflicts_left"](now));
    return 0.1;
  };
  const Number little = Fixed(0.02);
  primitives::negotiate(price, little, little, little, little, little, little, little, Fixed(1),
                        formula("-distance", Scope::turn))(shop.context, shop.setting, shop.schedule());
  REQUIRE(distances.size() > 60);
  CHECK(std::is_sorted(distances.begin(), distances.begin() + 60));
  CHECK(most_left > 10);
}

TEST_CASE("a long sum is printed with a line for each term, and reads back") {
  const Tree tree =
      parse("pipeline(schedule = fit_by(judge = step_count - 2 * (last_run - first_run) + lone_moves))",
            pipeline_grammar());
  const std::string text = pretty(tree, pipeline_grammar(), 50);
  CHECK(text.find("judge =\n      step_count\n      - 2 * (last_run - first_run)\n      + lone_moves,\n") !=
        std::string::npos);
  CHECK(parse(text, pipeline_grammar()) == tree);
}

}  // namespace
}  // namespace drover::test
