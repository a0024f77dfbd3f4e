#include "strategies/emit/source/amalgam.hpp"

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

TEST_CASE("a missing header is a fault only where the judge's compiler would come to it") {
  const auto source_with = [](const std::string& condition) {
    return "#ifndef GUARD\n#define GUARD\n#define LEVEL 2\n" + condition +
           "\n#include \"debug.hpp\"\n#endif\n#endif";
  };
  for (const std::string condition :
       {"#ifdef LOCAL", "#ifndef ONLINE_JUDGE", "#if defined LOCAL && !defined(B)", "#if LEVEL > 2",
        "#if LEVEL\n#else", "#ifdef _DEBUG", "#if TRACE"}) {
    const std::string source = source_with(condition);
    CHECK(joined({{"main.hpp", source}}) == essence_of(source));
  }
  for (const std::string condition : {"#if 1", "#ifndef LOCAL", "#if __cplusplus >= 201703L",
                                      "#if LEVEL == 2 or _X", "#ifdef LOCAL\n#elif defined(ATCODER)"}) {
    const std::string source = source_with(condition);
    CHECK(input_error_of([&] { joined({{"main.hpp", source}}); }).find("HEADERS") != std::string::npos);
  }
}

TEST_CASE("conditions that no compiler can change are decided") {
  CHECK(joined({{"main.hpp", "#if 0\ndon't /*\n#include \"none.hpp\"\n#elif 1\na;\n#endif"}}) == "a;");
  CHECK(joined({{"main.hpp", "#if defined(DROVER_CATALOGUE) && X\na;\n#elifndef Y\nb;\n#endif"}}) ==
        "#if!defined(Y)b;#endif");
  CHECK(joined({{"main.hpp", "#if __has_include(\"a.hpp\") && __has_include(<bit>)\na;\n#endif"},
                {"a.hpp", ""}}) == "#if1&&__has_include(<bit>)a;#endif");
}

TEST_CASE("what only looks like a directive is none, and a directive may look odd") {
  const Sources sources{{"main.hpp",
                         "/*\n#include \"a.hpp\"\n*/ // \\\n#include \"a.hpp\"\nR\"(\n#endif\n)\";\n"
                         "/**/ %: include /*\n*/ \"a.hpp\"\r#incl\\\nude <a.hpp>"},
                        {"a.hpp", "// no #pragma once\na;"}};
  CHECK(joined(sources) == "R\"(\n#endif\n)\";a;a;");
}

TEST_CASE("include guards work as #pragma once does, until they are undefined") {
  const Sources sources{{"main.hpp", "#include \"a.hpp\"\n#include \"b.hpp\"\n#undef B\n#include \"b.hpp\""},
                        {"a.hpp", "#if !defined(A)\n#define A\n#include \"b.hpp\"\na;\n#endif"},
                        {"b.hpp", "// B\n#ifndef B\n#define B\n#include \"a.hpp\"\nb;\n#endif  // B"}};
  const std::string b = "#ifndefB#defineBb;#endif";
  CHECK(joined(sources) == "#if!defined(A)#defineA" + b + "a;#endif#undefB" + b);
}

TEST_CASE("a header comes once within a branch, and again in another") {
  const Sources sources{
      {"main.hpp", "#if X\n#include \"a.hpp\"\n#include \"a.hpp\"\n#else\n#include \"a.hpp\"\n#endif"},
      {"a.hpp", "_Pragma(\"once\")\na;"}};
  const std::string guarded = "#ifndefDROVER_HEADER_0#defineDROVER_HEADER_0a;#endif";
  CHECK(joined(sources) == "#ifX" + guarded + "#else" + guarded + "#endif");
}

TEST_CASE("comments come out in UTF-8, and hide what they hid from the compiler") {
  const std::string code =
      amalgamate({"main.hpp"}, {{"main.hpp", "a; // \x95\x5c\r\nb;\r\n/* \x8e\xa6 */ // 壁\r\n/*\xe9*/"}})
          .code;
  CHECK(code.ends_with("a; // 表\n//b;\n/* 示 */ // 壁\n/*\ufffd*/\n"));
}

TEST_CASE("a header that cannot be inlined is named") {
  CHECK(input_error_of([] {
          joined({{"main.hpp", "\n#include \"a.hpp\""}});
        }).starts_with("main.hpp:2: a submission cannot include \"a.hpp\""));
  CHECK(input_error_of([] {
          joined({{"main.hpp", "/*\n*/ a \\\n;\n#include <a.hpp>"}});
        }).starts_with("main.hpp:4: a submission cannot include <a.hpp>"));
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
