#include "strategies/emit/amalgam.hpp"

#include "strategies/emit/cpp_lines.hpp"
#include "tests/catch.hpp"
#include "tests/strategies/emit/compiled_program.hpp"
#include "tests/strategies/language/toy_grammar.hpp"

namespace drover::testing {
namespace {

detail::Amalgam amalgam_of(const Sources& sources, const std::vector<std::string>& headers = {"main.hpp"}) {
  return detail::amalgamate(headers, {{}, sources, {"lib"}});
}

/// The code of `headers` and what they include, less comments and white space.
std::string joined(const Sources& sources, const std::vector<std::string>& headers = {"main.hpp"}) {
  std::string code;
  for (const detail::CppLine& line : detail::cpp_lines(amalgam_of(sources, headers).code))
    code += detail::spelled(line.tokens, "");
  return code;
}

TEST_CASE("each header comes once, before its first use, and standard includes move to the top") {
  const Sources sources{
      {"main.hpp", "#pragma once\n#include <set>\n#include \"x/a.hpp\"\n#include \"x/b.hpp\"\nm;"},
      {"x/a.hpp", "\xEF\xBB\xBF#pragma once\r\n#include \"b.hpp\"  // beside\r\na;\r\n"},
      {"x/b.hpp", "_Pragma(\"once\")\n#include <set>\n#include \"x/a.hpp\"\nb;\n"}};
  CHECK(joined(sources) == "b;a;m;");
  CHECK(amalgam_of(sources).standard_includes == std::set<std::string>{"<set>"});
}

TEST_CASE("a header is looked for where the compiler looks") {
  const Sources sources{{"main.hpp", "#include <a.h>\n#include <math.h>\n#include \"/home/me/tools/b.h\""},
                        {"lib/a.h", "a;"},
                        {"other/math.h", "wrong;"},
                        {"b.h", "wrong;"},
                        {"../tools/b.h", "b;"}};
  CHECK(joined(sources) == "a;#include<math.h>b;");
}

TEST_CASE("blocks that no submission compiles are dropped, and their alternatives kept") {
  CHECK(joined({{"main.hpp",
                 "a;\n#ifdef DROVER_CATALOGUE\n#include \"none.hpp\"\n#if X\nb;\n#else\nc;\n#endif\n"
                 "#endif\nd;"}}) == "a;d;");
  CHECK(joined({{"main.hpp", "#ifdef DROVER_DISPATCH  // why\na;\n#else\nb;\n#endif"}}) == "b;");
  CHECK(joined({{"main.hpp", "#if defined(DROVER_CATALOGUE)\na;\n#elif X\nb;\n#else\nc;\n#endif"}}) ==
        "#ifXb;#elsec;#endif");
  CHECK(joined({{"main.hpp", "#if 0\ndon't /*\n#elif 0\na;\n#else\nb;\n#endif"}}) == "b;");
}

TEST_CASE("an include that the compiler skipped stays as it is") {
  CHECK(joined({{"main.hpp", "#ifdef LOCAL\n#include \"debug.hpp\"\n#include <map>\n#endif"}}) ==
        "#ifdefLOCAL#include\"debug.hpp\"#include<map>#endif");
}

TEST_CASE("a header comes once within a branch, and again in another and after it") {
  const Sources sources{{"main.hpp",
                         "#if X\n#include \"a.hpp\"\n#include \"a.hpp\"\n#else\n#include \"a.hpp\"\n#endif\n"
                         "#include \"a.hpp\"\n#include \"a.hpp\""},
                        {"a.hpp", "#pragma once\na;"}};
  const std::string guarded = "#ifndefDROVER_HEADER_0#defineDROVER_HEADER_0a;#endif";
  CHECK(joined(sources) == "#ifX" + guarded + "#else" + guarded + "#endif" + guarded);
}

TEST_CASE("include guards work as #pragma once does, until they are undefined") {
  const Sources sources{{"main.hpp", "#include \"a.hpp\"\n#include \"b.hpp\"\n#undef B\n#include \"b.hpp\""},
                        {"a.hpp", "#if !defined(A)\n#define A\n#include \"b.hpp\"\na;\n#endif"},
                        {"b.hpp", "// B\n#ifndef B\n#define B\n#include \"a.hpp\"\nb;\n#endif  // B"}};
  const std::string b = "#ifndefB#defineBb;#endif";
  CHECK(joined(sources) == "#if!defined(A)#defineA" + b + "a;#endif#undefB" + b + "#undefA#undefB");
}

TEST_CASE("a header's macros do not reach headers that have none") {
  CHECK(joined({{"a.hpp", "#define N 30\na;"}, {"b.hpp", "b;"}}, {"a.hpp", "b.hpp"}) ==
        "b;#defineN30a;#undefN");
}

TEST_CASE("comments come out in UTF-8, and hide what they hid from the compiler") {
  const std::string code =
      amalgam_of({{"main.hpp", "a; // \x95\x5c\r\nb;\r\n/* \x8e\xa6 */ // 壁\r\n/*\xe9*/"}}).code;
  CHECK(code.ends_with("a; // 表\n//b;\n/* 示 */ // 壁\n/*\ufffd*/\n"));
}

TEST_CASE("an include that cannot be followed is refused with its header") {
  CHECK(input_error_of([] {
          joined({{"main.hpp", "#if X\n#define NAME \"a.hpp\"\n#endif\n#include NAME"}});
        }) == "main.hpp: a submission cannot follow '#include NAME'; write out the header's name");
  CHECK(input_error_of([] {
          joined({{"main.hpp", "#include \"main.hpp\""}});
        }) == "main.hpp: includes itself; it needs #pragma once");
}

TEST_CASE("headers with their own habits give a program that does what they did", "[compiles]") {
  Sources sources = registry().sources;
  sources["lib/helper.hpp"] =
      "\xEF\xBB\xBF#pragma once\r\n// \x95\x5c\r\nswallowed\r\ninline int helper() { return 1; }";
  sources["table.inc"] = "X(3) X(4)\n";
  sources["bytes.hpp"] =
      "inline const char* bytes = \"\x95\\\\\x8e\xa6\" R\"x(\x95\\\"\n)x\";  /* caf\xe9*/\n";
  sources["main.hpp"] = R"cpp_source(
#ifdef LOCAL
#include "debug.hpp"
#endif
#include "bytes.hpp"
#include "core/generator.hpp"
#if __has_include(<helper.hpp>) && !__has_include("debug.hpp")
# /* mine */ include \
  <helper.hpp>
#endif
#define NDEBUG
#include <cassert>
#define size 1'000 /* it's
#include "table.inc" */
#define TABLE "table.inc"
#define X(n) \
  +n
inline int mine() {
  assert(false);
  return size + helper() + drover::generate(1, 20).robot_count()
#include TABLE
#include "./table.inc"
      ;
}
inline const char* text = R"(a\
#include "table.inc"


)";
#if __INCLUDE_LEVEL__ == 0
int main() {}
#endif
#define int long long
)cpp_source";
  const detail::Amalgam amalgam = amalgam_of(sources);
  std::string source = "#include <iostream>\n";
  for (const std::string& name : amalgam.standard_includes) source += "#include " + name + "\n";
  source += amalgam.code + "int main() { std::cout << mine() << text << bytes; }";
  for (const char* piece : {"\"\x95", "(\x95", "\xe9*", "\r"}) CHECK(source.find(piece) == std::string::npos);
  CHECK(CompiledProgram(source, "g++ -std=gnu++20 -Wall -Wextra").run() ==
        "1035a\\\n#include \"table.inc\"\n\n\n\x95\\\x8e\xa6\x95\\\"\n");
}

}  // namespace
}  // namespace drover::testing
