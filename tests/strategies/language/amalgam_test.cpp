#include "strategies/language/amalgam.hpp"

#include "tests/catch.hpp"
#include "tests/strategies/language/toy_grammar.hpp"

namespace drover::testing {
namespace {

/// The code of "main.hpp" and what it includes, less comments and white space.
std::string joined(const Sources& sources) { return essence_of(amalgamate({"main.hpp"}, sources).code); }

TEST_CASE("each header comes once, before its first use, and system includes move to the top") {
  const Sources sources{
      {"main.hpp", "#pragma once\n#include <set>\n#include \"x/a.hpp\"\n#include \"x/b.hpp\"\nm;"},
      {"x/a.hpp", "\xEF\xBB\xBF#pragma once\r\n#include \"b.hpp\"  // beside\r\na;\r\n"},
      {"x/b.hpp", "#pragma once\n#include <set>\n#include \"x/a.hpp\"\nb;\n"}};
  CHECK(joined(sources) == "b;a;m;");
  CHECK(amalgamate({"main.hpp"}, sources).system_includes == std::set<std::string>{"#include <set>"});
}

TEST_CASE("blocks for the drover build are dropped, and their alternatives kept") {
  CHECK(joined({{"main.hpp",
                 "a;\n#ifdef DROVER_CATALOGUE\n#include \"none.hpp\"\n#if X\nb;\n#else\nc;\n#endif\n"
                 "#endif\nd;"}}) == "a;d;");
  CHECK(joined({{"main.hpp", "#ifdef DROVER_DISPATCH  // why\na;\n#else\nb;\n#endif"}}) == "b;");
  CHECK(joined({{"main.hpp", "#ifndef DROVER_DISPATCH\na;\n#elif X\nb;\n#else\nc;\n#endif"}}) == "a;");
  CHECK(joined({{"main.hpp", "#ifdef DROVER_DISPATCH\na;\n#elif X\nb;\n#else\nc;\n#endif"}}) ==
        "#ifXb;#elsec;#endif");
}

TEST_CASE("includes under a condition stay under it") {
  const Sources sources{
      {"main.hpp", "#if X\n#include \"a.hpp\"\n#endif\n#include \"a.hpp\"\n#include \"a.hpp\""},
      {"a.hpp", "#pragma once\n#ifdef Y\n#include <immintrin.h>\n#endif\n"}};
  const std::string guarded =
      "#ifndefDROVER_HEADER_0#defineDROVER_HEADER_0#ifdefY#include<immintrin.h>#endif#endif";
  CHECK(joined(sources) == "#ifX" + guarded + "#endif" + guarded);
  CHECK(amalgamate({"main.hpp"}, sources).system_includes.empty());
}

TEST_CASE("a header that cannot be inlined is named") {
  CHECK(input_error_of([] {
          joined({{"main.hpp", "\n#include \"a.hpp\""}});
        }).starts_with("main.hpp:2: a submission cannot include \"a.hpp\""));
  CHECK(input_error_of([] {
          joined({{"main.hpp", "#include \"main.hpp\""}});
        }) == "main.hpp: includes itself; it needs #pragma once");
}

TEST_CASE("the essence of code ignores comments and layout, but not literals") {
  CHECK(essence_of("int a = 1'000;  // it's\n/* b\n */ f(\"// x \\\" y\", '\"', ' '); /* open") ==
        "inta=1'000;f(\"// x \\\" y\",'\"',' ');");
}

}  // namespace
}  // namespace drover::testing
