#include "strategies/emit/excerpt.hpp"

#include "strategies/emit/source/clean_utf8.hpp"
#include "tests/catch.hpp"
#include "tests/strategies/emit/compiled_program.hpp"

namespace drover::testing {
namespace {

std::string excerpt_source(const std::vector<std::string>& built, const std::set<std::string>& used,
                           const Sources& sources) {
  const Amalgam amalgam = detail::excerpt_of(built, used, sources);
  std::string source = "#include <iostream>\n";
  for (const std::string& line : amalgam.system_includes) source += line + "\n";
  return source + amalgam.code;
}

const Sources habits{
    {"unused.hpp", "#pragma once\n#include \"absent.hpp\"\nint never_called();\n"},
    {"first.hpp",
     "#pragma once\n#include <map>\n#include \"strategies/stock.hpp\"\n#include \"tools.h\"\nint first();\n"},
    {"tools.h", "#ifndef TOOLS\n#define TOOLS\ninline int twice(int x) { return 2 * x; }\n#endif\n"},
    {"loops.hpp", "#define rep(i, n) for (int i = 0; i < (n); ++i)\n"},
    {"names.hpp", "#include <vector>\nusing namespace std;\n"},
    {"strategies/stock.hpp", "#pragma once\ninline int stock(int size) { return size; }\n"},
    {"lib/helper.hpp",
     "\xEF\xBB\xBF#pragma once\r\n// \x95\x5c\r\nswallowed\r\ninline int helper() { return 1; }"},
    {"table.inc", "X(3) X(4)\n"},
    {"mine.hpp", R"cpp_source(
#ifdef LOCAL
#include "debug.hpp"
#endif
/* Usage:
#include "helper.hpp"
*/
#if __has_include(<helper.hpp>) && !__has_include("debug.hpp")
# /* mine */ inc\
lude <helper.hpp>
#endif
#define NDEBUG
#include "cassert"
#define size 1'000 /* it's
#include "absent.hpp" */
#include "strategies/stock.hpp"
#include "lib/helper.hpp"
#define TABLE "table.inc"
#define X(n) +n
inline int mine() {
  assert(false);
  map<int, vector<int>> unused;
  int sum = stock(size) + twice(helper())
#include TABLE
#include "./table.inc"
      ;
  rep(i, 3) sum += i;
  return sum;
}
inline const char* text = R"(a\
#include "absent.hpp"


)";
#if __INCLUDE_LEVEL__ == 0
int main() {}
#endif
#define int long long
)cpp_source"},
    {"bytes.hpp", "inline const char* bytes = \"\x95\\\\\x8e\xa6\" R\"x(\x95\\\"\n)x\";  /* caf\xe9*/\n"}};

TEST_CASE("headers with their own habits give a program that does what they did", "[compiles]") {
  const std::string source =
      excerpt_source({"unused.hpp", "first.hpp", "loops.hpp", "names.hpp", "mine.hpp", "bytes.hpp"},
                     {"mine.hpp", "bytes.hpp"}, habits);
  CAPTURE(source);
  CHECK(detail::is_utf8(source));
  for (const char* piece : {"never_called", "int first", "\r"})
    CHECK(source.find(piece) == std::string::npos);
  const CompiledProgram program(source + "int main() { std::cout << mine() << text << bytes; }",
                                "g++ -std=gnu++20 -Wall -Wextra");
  CHECK(program.run() == "1019a\\\n#include \"absent.hpp\"\n\n\n\x95\\\x8e\xa6\x95\\\"\n");
}

TEST_CASE("a primitive may call the functions of core/, and leave its declaration unguarded", "[compiles]") {
  Sources sources = registry().sources;
  sources["mine.hpp"] = R"(
#include "core/generator.hpp"
#include "strategies/base/kinds.hpp"
namespace drover::primitives {
inline Order mine() { return [](Context&) { return std::vector<int>(); }; }
inline const Declaration mine_declaration = declare("mine", mine, "Mine.");
inline int robots() { return generate(1, 7).robot_count(); }
})";
  const std::string source =
      excerpt_source({"strategies/catalogue/registry.hpp", "mine.hpp"}, {"mine.hpp"}, sources);
  CHECK(CompiledProgram(source + "int main() { std::cout << drover::primitives::robots(); }",
                        "g++ -std=gnu++20")
            .run() == "7");
}

TEST_CASE("a user's own project may use a name that drover uses elsewhere", "[compiles]") {
  const Sources sources{
      {"strategies/stock.hpp", "namespace drover { struct Board {}; inline int gap() { return 1; } }"},
      {"mine.hpp",
       "struct Board { int side = 2; };\n"
       "namespace drover { inline int gap() { return Board().side; } inline int mine() { return gap(); } }"}};
  const std::string source =
      excerpt_source({"strategies/stock.hpp", "mine.hpp"}, {"strategies/stock.hpp", "mine.hpp"}, sources);
  CHECK(
      CompiledProgram(source + "int main() { std::cout << drover::gap() << drover::mine(); }", "g++").run() ==
      "12");
}

TEST_CASE("a primitive that includes what it uses brings no other with it") {
  std::vector<std::string> built;
  for (const Entry& entry : registry().entries) built.push_back(entry.header);
  const std::string code = detail::excerpt_of(built, {built.back()}, registry().sources).code;
  CHECK(essence_of(code).size() == essence_of(amalgamate({built.back()}, registry().sources).code).size());
}

}  // namespace
}  // namespace drover::testing
