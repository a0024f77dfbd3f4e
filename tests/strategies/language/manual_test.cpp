#include <filesystem>

#include "core/text.hpp"
#include "strategies/catalogue/catalogue.hpp"
#include "strategies/language/parse.hpp"
#include "support/decoding.hpp"
#include "tests/catch.hpp"

namespace drover::testing {
namespace {

TEST_CASE("the manual's blocks of pipeline text are valid") {
  constexpr std::string_view opening = "```pipeline\n";
  int blocks = 0;
  for (const auto& entry : std::filesystem::directory_iterator(DROVER_SOURCE_DIR "/docs")) {
    if (entry.path().extension() != ".md") continue;
    const Text page = read_text(entry.path());
    std::string_view rest = page.content;
    for (; rest.find(opening) != std::string_view::npos; ++blocks) {
      rest.remove_prefix(rest.find(opening) + opening.size());
      CHECK_NOTHROW(parse(rest.substr(0, rest.find("```")), pipeline_grammar(), page.name));
    }
  }
  CHECK(blocks > 0);
}

}  // namespace
}  // namespace drover::testing
