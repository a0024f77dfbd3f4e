#include "core/spelling.hpp"

#include "core/counts.hpp"
#include "core/durations.hpp"
#include "tests/catch.hpp"

namespace drover::testing {
namespace {

using detail::Ambiguity;
using detail::parse_count;
using detail::parse_seconds;
using detail::parse_seed;

TEST_CASE("a count has many spellings") {
  for (const char* text : {"100000",       "+100000",          " 100000\r", "100,000",
                           "1,00,000",     "100_000",          "100'000",   "100\u202f000",
                           "100000.0",     "100,000.00",       "1e5",       "1E+05",
                           "1.0e5",        "1000000e-1",       "100k",      "100 K",
                           "0.1M",         "0,1 million",      "10^5",      "10**5",
                           "10⁵",          "1 × 10^5",         "0x186A0",   "10万",
                           "１０００００", "\u201c100k\u201d", "3125<<5"}) {
    CAPTURE(text);
    CHECK(parse_count(text) == 100'000U);
  }
  CHECK(parse_count("1.000.000") == 1'000'000U);
  CHECK(parse_count("0.0") == 0U);
  CHECK(parse_count("1.8446744073709551615e19") == UINT64_MAX);
}

TEST_CASE("what is not one whole number is no count") {
  for (const char* text :
       {"",       ".",  "k",     "-1",   "1.5",   "1e-1", "1,2", "1,0", "1 2", "1.2.3",
        "1,,000", "1e", "1e999", "2^64", "1<<64", "0x",   "5s",  "1kk", "nan", "18446744073709551616"}) {
    CAPTURE(text);
    CHECK_FALSE(parse_count(text));
  }
  for (const char* text : {"100.000", "1,500k", "2m"}) CHECK_THROWS_AS(parse_count(text), Ambiguity);
}

TEST_CASE("a seed is neither a list nor a rounded number") {
  CHECK(parse_seed("1e3") == 1000U);
  CHECK(parse_seed("0xDEADBEEFDEADBEEF") == 0xDEADBEEFDEADBEEFU);
  CHECK_FALSE(parse_seed("1.23457E+11"));
  CHECK_THROWS_AS(parse_seed("100,101"), Ambiguity);
}

TEST_CASE("a time has many spellings") {
  for (const char* text : {"1.5h",
                           "1.5H",
                           "1,5 h",
                           "90m",
                           "90 Mins.",
                           "1h30m",
                           "1h30",
                           "1 hour and 30 minutes",
                           "1 hr, 30 min",
                           "1:30:00",
                           "0-01:30",
                           "0-01:30:00",
                           "0 days, 1:30:00.000",
                           "PT1H30M",
                           "5.4e3s",
                           "5_400 sec",
                           "1時間30分",
                           "９０ｍ",
                           "90\u00a0min\r",
                           "5400000000µs"}) {
    CAPTURE(text);
    CHECK(parse_seconds(text).value_or(0) == Approx(5400));
  }
  CHECK(parse_seconds("2-00:00:01") == 172'801.0);
}

TEST_CASE("what is not a time with its unit is refused") {
  for (const char* text :
       {"", "8", "h", "-1s", "1.2.3s", "1h3", "infs", "1:75:00", "1:00:00:00", "8 parsecs", "p"}) {
    CAPTURE(text);
    CHECK_FALSE(parse_seconds(text));
  }
  for (const char* text : {"8:00", "1,900ms", "P1M"}) CHECK_THROWS_AS(parse_seconds(text), Ambiguity);
}

}  // namespace
}  // namespace drover::testing
