#include "strategies/emit/pipeline_code.hpp"

#include "tests/catch.hpp"
#include "tests/strategies/emit/compiled_program.hpp"
#include "tests/strategies/language/random_pipelines.hpp"
#include "tests/strategies/language/toy_grammar.hpp"

namespace drover::testing {
namespace {

TEST_CASE("a pipeline reads as plain calls and expressions") {
  const Tree pipeline = parse(
      "toy_root(toy_numbers(2, 0.5, (distance + 1) * 2), if(robots > 80, [toy_leaf], []))", toy_grammar());
  CHECK(pipeline_code(pipeline, toy_grammar()) ==
        R"([[gnu::cold]] Solver make_solver(const Features& instance) noexcept {
  return primitives::toy_root(
    /*first=*/primitives::toy_numbers(
      /*count=*/Fixed(2),
      /*heat=*/Fixed(0.5),
      /*key=*/+[](const Features& now) { return operators::clamp((now.distance + 1) * 2, -100000, 100000); },
      /*runs=*/{Fixed(3)}),
    /*rest=*/operators::choose(instance.robots > 80, std::vector{primitives::toy_leaf()}, {}));
}
)");
}

TEST_CASE("compiled expressions, lists and branches have the values of interpreted ones", "[compiles]") {
  std::string source = R"(#include <iostream>
#include "strategies/features/robot.hpp"
#include "strategies/language/operators.hpp"
#include "tests/strategies/language/toy_primitives.hpp"
)";
  std::string calls;
  std::string expected;
  RandomPipelines pipelines(toy_grammar(), 7, 15);
  for (int i = 0; i < 20; ++i) {
    const Tree pipeline = pipelines.draw(6);
    const std::string space = "drover::case_" + std::to_string(i);
    source += "namespace " + space + " {\n" + pipeline_code(pipeline, toy_grammar()) + "}\n";
    calls += space + "::make_solver, ";
    for (const int value : toy_values(pipeline)) expected += std::to_string(value) + "\n";
  }
  source += R"(int main() {
  using drover::cell_at;
  const drover::Instance instance{drover::Walls(), {{cell_at(1, 2), cell_at(5, 9)}}};
  for (const auto make_solver : {)" +
            calls + R"(}) {
    drover::Context context(instance, drover::Budget::of_work(1), 1);
    for (const int value : make_solver(context.features)(context).groups) std::cout << value << '\n';
  }
})";
  setenv("DROVER_SOURCE_DIR", DROVER_SOURCE_DIR, 1);
  CHECK(CompiledProgram(source, R"(g++ -std=gnu++20 -Wall -Wextra -I "$DROVER_SOURCE_DIR")").run() ==
        expected);
}

}  // namespace
}  // namespace drover::testing
