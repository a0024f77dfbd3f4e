#include "strategies/emit/fingerprint.hpp"

#include <filesystem>

#include "tests/catch.hpp"

namespace drover::testing {
namespace {

std::string fingerprint_of_code(std::string_view code) { return detail::fingerprint_of({{"a.hpp", code}}); }

TEST_CASE("the fingerprint covers all code that plans or scores") {
  CHECK(catalogue_fingerprint() == detail::fingerprint_of(registry().sources));
  const std::filesystem::path root = DROVER_SOURCE_DIR;
  for (const char* folder : {"core", "strategies"}) {
    for (const auto& file : std::filesystem::recursive_directory_iterator(root / folder)) {
      const std::string path = file.path().lexically_relative(root).string();
      if (path.starts_with("strategies/emit/") || !(path.ends_with(".hpp") || path.ends_with(".cpp")))
        continue;
      INFO(path);
      CHECK(registry().sources.contains(path));
    }
  }

  Sources changed = registry().sources;
  const std::string table = std::string(changed.at("strategies/features/edge.hpp")) + "int more;";
  changed["strategies/features/edge.hpp"] = table;
  CHECK(detail::fingerprint_of(changed) != catalogue_fingerprint());
}

TEST_CASE("the fingerprint ignores comments and layout, unless they have a meaning") {
  CHECK(fingerprint_of_code("#define A 1\nint a=1'000;f('\"');") ==
        fingerprint_of_code(
            "\xEF\xBB\xBF# define A \\\r\n 1\r\n\r\nint a = 1'000;  // it's\r\n/* b\n */ f( '\"' );"));
  for (const auto& [one, other] : {std::pair("f(\"a b\");", "f(\"ab\");"),
                                   {"f(\"// a\");", "f(\"// b\");"},
                                   {"a+ ++b;", "a++ +b;"},
                                   {"long a;", "longa;"},
                                   {"#define F (x)", "#define F(x)"},
                                   {"#define A\nb", "#define A b"}}) {
    INFO(one);
    CHECK(fingerprint_of_code(one) != fingerprint_of_code(other));
  }
}

}  // namespace
}  // namespace drover::testing
