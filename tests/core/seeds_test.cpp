#include "core/seeds.hpp"

#include "tests/catch.hpp"
#include "tests/core/small_cases.hpp"

namespace drover::testing {
namespace {

std::string seeds_fault(const std::string& content) {
  return complaint([&content] { parse_seeds({"seeds", content}); });
}

TEST_CASE("seeds, ranges and comments mix, and keep their order") {
  CHECK(parse_seeds({"seeds", "# first\n9,1-3, 7# odd\n\n\t18446744073709551614-18446744073709551615"}) ==
        std::vector<std::uint64_t>{9, 1, 2, 3, 7, UINT64_MAX - 1, UINT64_MAX});
  CHECK(parse_seeds({"seeds", "1-1000000"}).size() == max_seeds);
}

TEST_CASE("seeds may be written as documents and programs write them") {
  const std::string text = GENERATE(
      "0..2", "0...2", "0..=2", "0..<3", "0\u20132", "0 \u2014 2", "0 - 1, 2", "0 to 2", "0~2", "０〜２",
      "{0..2}", "[0, 1, 2]", "[\n 0,\n 1,\n 2\n]", "(0, 1, 2)", "[0, 3)", "range(3)", "range(0, 3)", "0;1;2",
      "0、1、2", "0.0 1.0 2.0", "0000,0001,0002", "\u201c0-2\u201d", "\"0\",\"1\",\"2\"", "0-2\r");
  CAPTURE(text);
  CHECK(parse_seeds({"seeds", text}) == std::vector<std::uint64_t>{0, 1, 2});
}

TEST_CASE("seeds that may mean two things are refused as ambiguous") {
  for (const std::string text : {"0:99", "[0, 99]", "(0, 99)", "1-1,000", "1.000"}) {
    CAPTURE(text);
    CHECK(seeds_fault(text).find("ambiguous") != std::string::npos);
  }
  CHECK(seeds_fault("1, 3, ..., 9").ends_with("not '...'"));
  CHECK(parse_seeds({"seeds", "100,200"}).size() == 2);
}

TEST_CASE("a bad list of seeds is refused with its line and cause") {
  CHECK(seeds_fault("# none") == "seeds: no seed is listed");
  CHECK(seeds_fault("1\n5-3") == "seeds:2:1: the range '5-3' runs backwards");
  CHECK(seeds_fault("4-6,0-9") == "seeds:1:5: seed 4 is listed twice");
  CHECK(seeds_fault("0-9\n9") == "seeds:2:1: seed 9 is listed twice");
  CHECK(seeds_fault("0 1-1000000") == "seeds:1:3: there are more seeds than the limit of 1000000");
  CHECK(seeds_fault("0-18446744073709551615") == "seeds:1:1: there are more seeds than the limit of 1000000");
  for (const std::string word : {"-1", "1-", "1.8E+19", "18446744073709551616"}) {
    CHECK(seeds_fault(word) ==
          "seeds:1:1: expected a seed from 0 to 2^64-1, or a range such as 0-99, not '" + word + "'");
  }
}

}  // namespace
}  // namespace drover::testing
