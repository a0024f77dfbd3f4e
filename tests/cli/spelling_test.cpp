#include "cli/arguments/spelling.hpp"

#include "cli/arguments/seed_lists.hpp"
#include "tests/catch.hpp"
#include "tests/core/small_cases.hpp"

namespace drover::cli {
namespace {

std::string seeds_fault(const std::string& content) {
  return testing::complaint([&content] { parse_seeds({"seeds", content}); });
}

TEST_CASE("a count is spelt as in the manual, and is one whole number") {
  for (const char* text : {"100000", " 100000\r", "100,000", "100_000", "1e5", "100k", "0.1M", "10^5",
                           "3125<<5", "0x186A0", "10万", "１０００００", "\u201c100k\u201d"}) {
    CAPTURE(text);
    CHECK(parse_count(text) == 100'000U);
  }
  for (const char* text : {"", "k", "-1", "1.5", "1,2", "1 2", "1,,000", "1e999", "2^64", "1<<64", "0x", "5s",
                           "nan", "10⁵", "18446744073709551616"}) {
    CAPTURE(text);
    CHECK_FALSE(parse_count(text));
  }
  for (const char* text : {"100.000", "2m"}) CHECK_THROWS_AS(parse_count(text), Ambiguity);
  CHECK(parse_seed("0xDEADBEEFDEADBEEF") == 0xDEADBEEFDEADBEEFU);
  for (const char* text : {"1.23457E+11", "100,101"}) CHECK_FALSE(parse_seed(text));
}

TEST_CASE("a time is spelt as in the manual, and has its unit") {
  for (const char* text : {"1.5h", "1.5H", "1,5h", "90m", "1h30m", "1h30", "1 hour 30 minutes", "01:30:00",
                           "0-01:30:00", "PT1H30M", "1時間30分", "９０ｍ", "90\u00a0min\r", "5400000ms"}) {
    CAPTURE(text);
    CHECK(parse_seconds(text).value_or(0) == Approx(5400));
  }
  CHECK(parse_seconds("2-00:00:01") == 172'801.0);
  for (const char* text :
       {"", "8", "h", "-1s", "1.2.3s", "1h3", "1h5m5", "1:75:00", "1:00:00:00", "8 parsecs"}) {
    CAPTURE(text);
    CHECK_FALSE(parse_seconds(text));
  }
  for (const char* text : {"8:00", "1,900ms"}) CHECK_THROWS_AS(parse_seconds(text), Ambiguity);
}

TEST_CASE("seeds are spelt as in the manual, and keep their order") {
  CHECK(parse_seeds({"seeds", "# first\n9,1-3, 7# odd\n\n\t18446744073709551614-18446744073709551615"}) ==
        std::vector<std::uint64_t>{9, 1, 2, 3, 7, UINT64_MAX - 1, UINT64_MAX});
  CHECK(parse_seeds({"seeds", "1-1000000"}).size() == max_seeds);
  CHECK(parse_seeds({"seeds", "100,200"}).size() == 2);
  for (const char* text :
       {"0..2", "0..<3", "0\u20132", "0 \u2014 2", "0 to 2", "0~2", "０〜２", "0 1 2", "[0, 1, 2]", "[0, 3)",
        "range(3)", "range(0, 3)", "0、1、2", "0000,0001,0002", "\u201c[0-2]\u201d", "0-2\r"}) {
    CAPTURE(text);
    CHECK(parse_seeds({"seeds", text}) == std::vector<std::uint64_t>{0, 1, 2});
  }
}

TEST_CASE("a bad list of seeds is refused with its line and cause") {
  CHECK(seeds_fault("# none") == "seeds: no seed is listed");
  CHECK(seeds_fault("1\n5-3") == "seeds:2:1: the range '5-3' runs backwards");
  CHECK(seeds_fault("4-6,0-9") == "seeds:1:5: seed 4 is listed twice");
  CHECK(seeds_fault("0-9\n9") == "seeds:2:1: seed 9 is listed twice");
  CHECK(seeds_fault("0 1-1000000") == "seeds:1:3: there are more seeds than the limit of 1000000");
  CHECK(seeds_fault("0-18446744073709551615") == "seeds:1:1: there are more seeds than the limit of 1000000");
  for (const char* text : {"0:99", "[0, 99]", "1-1,000"})
    CHECK(seeds_fault(text).find("ambiguous") != std::string::npos);
  for (const char* text : {"-1", "1-", "1.000", "1.8E+19", "...", "0..<0", "[1 5)", "18446744073709551616"})
    CHECK(seeds_fault(text).starts_with("seeds:1:1: expected a seed from 0 to 2^64-1, or a range"));
}

}  // namespace
}  // namespace drover::cli
