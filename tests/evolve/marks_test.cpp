#include <fmt/format.h>

#include "core/input_error.hpp"
#include "evolve/judging/compiling.hpp"
#include "evolve/marks/tunable.hpp"
#include "evolve/variation/breeder.hpp"
#include "support/decoding.hpp"
#include "tests/catch.hpp"

namespace drover {
namespace {

std::string marks_refusal(const std::string& source) {
  try {
    return "accepted with " + std::to_string(MarkedSource("main.cpp", source).marks().size());
  } catch (const InputError& error) {
    return error.what();
  }
}

std::string output_of_source(const std::string& source, const std::string& values, const Workshop& workshop) {
  const Build build = build_of("main.cpp", source, default_compile_command());
  return run_process({compiled(build, workshop.path())}, "",
                     {std::chrono::minutes(1), {}, {values_variable + ("=" + values)}})
      .output;
}

/// What the tunable copy and the written file print.
std::pair<std::string, std::string> both_outputs(const MarkedSource& marked, const Tree& tree,
                                                 const Workshop& workshop) {
  return {output_of_source(tunable_source(marked), tunable_values(marked, tree), workshop),
          output_of_source(marked.written(tree), "", workshop)};
}

TEST_CASE("Marks are read as people type them, and only in comments") {
  const MarkedSource marked("main.cpp", R"source(
using real = double;
const char* text = "int a = 1; // drover: 1 to 2";
const char* raw = R"x(
int b = 1; // drover: 1 to 2
)x";
// int c = 1; // drover: 1 to 2
/* int d = 1;
   // drover: 1 to 2 */
real weight = 1; //Drover : 0 to 1 // by feel
int rounds = 1e6; // was 5 // drover: 1'000 to 1e9 log
float tiny = 1e-7f; /* drover: 1e-9 to 1, log */
if (a == '"') p.side[2] = -3; // drover：-5 to +5
auto mode = "a;b"; // drover: "a;b", "c,d"
key += p.x * cost[i][j + 1]; // drover: formula of p.x, cost[i][j+1]
double key = 0x10; // drover: 8, 16, 32
)source");
  CHECK(marked.text_of(marked.start()) ==
        "weight = 1\nrounds = 1e6\ntiny = 1e-7f\nside = -3\nmode = \"a;b\"\nkey = p.x * cost[i][j + "
        "1]\nkey#2 = 0x10\n");
  const std::vector<Mark>& marks = marked.marks();
  CHECK(marks[0].line == 10);
  CHECK_FALSE(marks[0].range.is_whole);
  CHECK((marks[1].range.is_whole && marks[1].range.is_logarithmic && marks[1].range.low == 1000));
  CHECK(marks[2].show({"#", 2.5e-8, {}}) == "2.5e-8f");
  CHECK(marks[1].show({"#", 1e9, {}}) == "1000000000");
  CHECK(marked.parts_named({"key"}).size() == 2);
  CHECK(marked.parts_named({"key#2"}).size() == 1);
}

TEST_CASE("A mark that cannot be used is refused with its line and the cause") {
  const auto [line, cause] = GENERATE(table<std::string, std::string>({
      {"int a = 0; // drover: 1 to 5", "outside its range"},
      {"int a = 3; // drover: 5 to 1", "must rise"},
      {"int a = 3; // drover: 0 to 5, log", "above 0"},
      {"int a = 3; // drover: 1 to many", "is no number"},
      {"int a = 3; // drover: 1-5", "cannot be read"},
      {"int a = 3; // drover:", "cannot be read"},
      {"int a = 3; // drover: 1, 2", "not among"},
      {"int a = 2 * 3; // drover: 1 to 9", "one number"},
      {"int a = 1, b = 2; // drover: 1 to 9", "more than one '='"},
      {"// drover: 1 to 9", "has none"},
      {"#define A 3 // drover: 1 to 9", "macro"},
      {"double a = x + y; // drover: formula of x", "reads 'y'"},
      {"double a = pow(x, 2); // drover: formula of x", "'pow' cannot stand here"},
      {"double a = x +; // drover: formula of x", "ends too early"},
      {"double a = x; // drover: formula of x y", "no variable"},
      {"double a = x; // drover: formula of x, next()", "no variable"},
      {"double a = " + std::string(900, '(') + "x; // drover: formula of x", "too deeply"},
  }));
  CHECK_THAT(marks_refusal("\r\n" + line + "\r\n"),
             Catch::StartsWith("main.cpp:2: ") && Catch::Contains(cause));
}

TEST_CASE("A file has from 1 to 1,000 marks") {
  std::string source;
  CHECK_THAT(marks_refusal(source), Catch::Contains("nothing is marked"));
  for (int count = 0; count < 1000; ++count) source += "x = 1; // drover: 1 to 2\n";
  CHECK(marks_refusal(source) == "accepted with 1000");
  CHECK_THAT(marks_refusal(source + source), Catch::StartsWith("main.cpp:1001: "));
}

TEST_CASE("A file is written back byte for byte, but for the values") {
  const auto [before, after] = GENERATE(table<std::string, std::string>(
      {{"\xEF\xBB\xBF", "\r\n\r\n"}, {"// \x95\xc7\xff\r", "\r"}, {"\t/* 壁 */ ", ""}}));
  const auto file = [start = before, end = after](const char* value) {
    return start + "int a =  " + value + " ; // drover: 1 to 99" + end;
  };
  const MarkedSource marked("main.cpp", file("0x5"));
  CHECK(marked.written(marked.start()) == file("0x5"));
  CHECK(marked.written(marked.tree_of("a = 42\n")) == file("42"));

  const auto wide = [](const char* value) {
    return recoded(fmt::format("\ufeffint 壁 = {}; // drover: 1 to 99\r\n", value), "UTF-8", "UTF-16LE");
  };
  const MarkedSource saved("main.cpp", wide("5"));
  CHECK(saved.written(saved.tree_of("壁 = 42\n")) == wide("42"));
}

TEST_CASE("Values carry over by name, as far as the new marks allow") {
  const MarkedSource edited("main.cpp", R"(
double fresh = 1; // drover: 0 to 9
double key = a; // drover: formula of a
int reach = 2; // drover: 1 to 10
int same = 7; // drover: 1 to 10
double cost = a; // drover: formula of a, b
)");
  const Tree tree = edited.carried_over("reach = 6\nkey = a\ngone = 1\nsame = 3\ncost = a\n",
                                        "reach = 50\nkey = a - b\ngone = 2\nsame = 3\ncost = a - b\n");
  CHECK(edited.text_of(tree) == "fresh = 1\nkey = a\nreach = 10\nsame = 7\ncost = a - b\n");
}

TEST_CASE("Bred formulas read back as they are, and compiled they compute what was interpreted",
          "[compiles]") {
  std::string source = R"(#define min(a, b) broken
#define double long double
extern "C" int printf(const char*, ...);
int y1;
int main() {
  [[maybe_unused]] int log;
  volatile int first = -3;
  for (int a = first; a < 4; ++a) for (unsigned b = 0; b < 30; b += 7) {
    const float c = 0.1f * a;
    double key;
)";
  for (int count = 0; count < 40; ++count)
    source +=
        "key = (a >= 0) * 7 / 2 - 0.5 * b + c * 0.25; // drover: formula of a, b, c\nprintf(\"%a \", key != "
        "key ? 0.0 : (decltype(0.0))key);\n";
  const MarkedSource marked("main.cpp", source + "}}");
  FeatureRanges ranges;
  for (const Symbol& symbol : marked.grammar().symbols) ranges[symbol.name] = {-3, 30};
  const Freedom freedom(marked.grammar(), {}, {}, ranges);
  Random random(1);
  Tree tree = marked.start();
  for (int step = 0; step < 400; ++step) {
    const Offspring child = breed(tree, random_pipeline(freedom.grammar(), random), freedom, random);
    REQUIRE(marked.tree_of(marked.text_of(child.tree)) == child.tree);
    if (child.parents > 0) tree = child.tree;
  }
  tree.children[0] = marked.start().children[0];
  const Workshop workshop;
  const auto [interpreted, written] = both_outputs(marked, tree, workshop);
  CHECK(interpreted.size() > 5000);
  CHECK(interpreted == written);
  CHECK(MarkedSource("again.cpp", marked.written(tree)).marks().size() == 40);
}

TEST_CASE("The tunable copy loses constexpr wherever a mark reaches, and keeps it elsewhere", "[compiles]") {
  const MarkedSource marked("main.cpp", R"(#include <cstdio>
#define int long long
#define TWICE (2 * heat)
constexpr int size = 4;
int table[size];
constexpr double heat = 5; // drover: 0.01 to 100, log
constexpr double cooled = TWICE / 4, other = 1;
constexpr double scaled(double x) { return x * cooled; }
constexpr double deep = scaled(other);
constexpr bool greedy = false; // drover: false, true
struct Rules {
  static constexpr int reach = 6; // drover: 3 to 200
  static const int depth = 2; // drover: 1 to 9
  const float rate = 0.5f; // drover: 0 to 1
  static constexpr int area = reach * reach;
  int get() const { return depth; }
};
signed main() {
  constexpr auto big = 1'000'000'000LL; // drover: 1 to 1e15, log
  const int local = 3; // drover: 1 to 9
  const char* const word = "one"; // drover: "one", "three"
  const auto read = [] { return big + local; };
  if constexpr (greedy) std::printf("greedy ");
  for (int turn = 0; turn < 2; ++turn) {
    const int sum = turn + local;
    std::printf("%lld ", sum);
  }
  std::printf("%g %lld %lld %g %lld %s %lld", deep, Rules::area, Rules().get(), Rules().rate, read(), word, table[0]);
})");
  const Tree tree = marked.tree_of(
      "heat = 0.5\ngreedy = true\nreach = 7\ndepth = 9\nrate = 0.25f\nbig = 5000000000000\nlocal = 4\nword = "
      "\"three\"\n");
  const Workshop workshop;
  const auto [interpreted, written] = both_outputs(marked, tree, workshop);
  CHECK(written == "greedy 4 5 0.25 49 9 0.25 5000000000004 three 0");
  CHECK(interpreted == written);
}

TEST_CASE("A survey gives each variable's range without its far outliers") {
  const MarkedSource marked("main.cpp", "key = a; // drover: formula of a, b");
  std::string survey = "0 1e18 nan .\n0 7";
  for (int value = 0; value < 100; ++value) survey += fmt::format("\n0 {} {} .", value, value / 8.0);
  const FeatureRanges ranges = surveyed_ranges(marked, survey);
  const Domain& whole = ranges.at(marked.marks()[0].words.symbol(0));
  CHECK((whole.low == 0 && whole.high == 99 && whole.is_whole));
  CHECK_FALSE(ranges.at(marked.marks()[0].words.symbol(1)).is_whole);
}

}  // namespace
}  // namespace drover
