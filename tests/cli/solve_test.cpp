#include "core/formats.hpp"
#include "core/generator.hpp"
#include "strategies/catalogue/catalogue.hpp"
#include "strategies/catalogue/interpreter.hpp"
#include "strategies/language/print.hpp"
#include "tests/catch.hpp"
#include "tests/cli/program.hpp"

namespace drover::testing {
namespace {

TEST_CASE_METHOD(Shell,
                 "solve gives the same plan for a pipeline's name, text and file, however that is saved") {
  const Tree baseline = builtin_pipeline("baseline").value();
  write("clean.pipeline", pipeline_file_text(baseline, pipeline_grammar(), "壁の計画"));
  run("drover gen --seed 3 >in; sed 's/$/\\r/; s/  /\\t/g' clean.pipeline | iconv -f UTF-8 -t UTF-16 >'私の "
      "(2).pipeline'");
  const std::string expected =
      format_plan(run_pipeline(baseline, generate(3), Budget::of_work(3000), 9).plan);
  for (const std::string pipeline :
       {"baseline", "clean.pipeline", "'私の (2).pipeline'", "\"$(cat clean.pipeline)\""}) {
    const Reply reply = run("drover solve --work 3000 --rng-seed 9 --pipeline " + pipeline + " <in");
    CAPTURE(pipeline, reply.errors);
    CHECK(reply.output == expected);
  }
}

TEST_CASE_METHOD(Shell, "solve gives a legal plan for any time, and stops searching when that is up") {
  const auto score_with = [&](const std::string& budget) {
    const Reply reply = run("drover gen --seed 3 >in && drover solve " + budget + " <in | drover score in -");
    REQUIRE(reply.status == 0);
    return std::stoi(reply.output.substr(reply.output.find('=') + 1));
  };
  CHECK(score_with("--time 20ms") > 0);
  CHECK(score_with("--time 0.001ms") > score_with("--work 200000"));
}

TEST_CASE_METHOD(Shell, "solve names what it cannot read") {
  write("bad.pipeline", "# one\r\n\r\npipelin()");
  const auto [words, cause] = GENERATE(table<std::string, std::string>({
      {"", "standard input:1: the file is empty"},
      {"--pipeline champoin",
       "champoin: there is no such file, run or built-in pipeline (baseline, blank, champion"},
      {"--pipeline 'lost (1).pipeline'", "lost (1).pipeline: there is no such file"},
      {"--pipeline bad.pipeline", "bad.pipeline:3:1: "},
      {"--pipeline 'pipeline('", "--pipeline:1:"},
      {"--pipeline .", ".: this folder holds no run"},
  }));
  const Reply reply = run("drover solve " + words);
  CAPTURE(reply.errors);
  CHECK(reply.status == 1);
  CHECK(has(reply.errors, cause));
}

}  // namespace
}  // namespace drover::testing
