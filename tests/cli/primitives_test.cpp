#include "strategies/catalogue/catalogue.hpp"
#include "tests/catch.hpp"
#include "tests/cli/program.hpp"

namespace drover::testing {
namespace {

TEST_CASE("primitives lists every symbol and parameter with its help") {
  const std::string listing = Shell().run("drover primitives").output;
  for (const Symbol& symbol : pipeline_grammar().symbols) {
    INFO(symbol.name);
    CHECK(has(listing, symbol.help));
    if (!symbol.is_primitive()) continue;
    CHECK(has(listing, "  " + symbol.name + "("));
    for (const Parameter& parameter : symbol.parameters) CHECK(has(listing, parameter.help));
  }
  CHECK(has(listing, "  baseline\n"));
}

}  // namespace
}  // namespace drover::testing
