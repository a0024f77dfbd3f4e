#include "tests/fuzz/targets.hpp"

#include <set>
#include <stdexcept>

#include "cli/arguments/seed_lists.hpp"
#include "core/bound.hpp"
#include "core/formats.hpp"
#include "core/simulator.hpp"
#include "evolve/marks/tunable.hpp"
#include "strategies/catalogue/catalogue.hpp"
#include "strategies/language/parse.hpp"
#include "strategies/language/print.hpp"
#include "support/decoding.hpp"

namespace drover::testing {
namespace {

constexpr const char* sample_instance = "3 2\n2 0 1 0\n2 2 1 2\n10\n00\n00\n000\n010\n";

void insist(bool holds, const char* promise) {
  if (!holds) throw std::logic_error(promise);
}

void check_text(std::string_view bytes) {
  const Text text = decode_text(bytes, "fuzz");
  insist(text.content.find_first_of(std::string_view("\r\0", 2)) == std::string::npos, "text is clean");
}

void check_instance(std::string_view bytes) {
  const Instance instance = parse_instance(decode_text(bytes, "fuzz"));
  insist(parse_instance({"again", format_instance(instance)}) == instance, "an instance round-trips");
  insist(lower_bound(instance) < 4 * max_cells, "every destination is reachable");
}

void check_plan(std::string_view bytes) {
  static const Instance instance = parse_instance({"sample", sample_instance});
  const ParsedPlan parsed = parse_plan(decode_text(bytes, "fuzz"), instance);
  insist(judge(instance, parsed.plan).legal, "what precedes a fault is legal");
  insist(parse_plan({"again", format_plan(parsed.plan)}, instance).plan == parsed.plan, "a plan round-trips");
  if (parsed.fault) throw InputError(*parsed.fault);
}

void check_seeds(std::string_view bytes) {
  constexpr std::size_t quickly_checked = 1000;
  const std::vector<std::uint64_t> seeds = cli::parse_seeds(decode_text(bytes, "fuzz"));
  insist(!seeds.empty() && seeds.size() <= cli::max_seeds, "the seeds are within the limits");
  if (seeds.size() > quickly_checked) return;
  insist(std::set(seeds.begin(), seeds.end()).size() == seeds.size(), "the seeds are distinct");
}

void check_pipeline(std::string_view bytes) {
  const Grammar& grammar = pipeline_grammar();
  const Tree tree = parse(decode_text(bytes, "fuzz").content, grammar);
  insist(!find_fault(tree, grammar), "a parsed pipeline is well typed");
  try {
    insist(parse(print(tree, grammar), grammar) == tree, "a pipeline round-trips");
    insist(parse(pipeline_file_text(tree, grammar), grammar) == tree, "a pipeline file round-trips");
  } catch (const InputError& error) {
    throw std::logic_error(std::string("a printed pipeline is refused: ") + error.what());
  }
}

void check_marks(std::string_view bytes) {
  const MarkedSource marked("fuzz", std::string(bytes));
  const Tree start = marked.start();
  insist(!find_fault(start, marked.grammar()), "a start is well typed");
  insist(encoding_of(bytes) != "UTF-8" || marked.written(start) == bytes, "the start is the file itself");
  insist(!tunable_source(marked).empty() && !tunable_values(marked, start).empty(),
         "there is a tunable copy");
  try {
    insist(marked.tree_of(marked.text_of(start)) == start, "values round-trip");
    for (const Mark& mark : marked.marks()) {
      if (mark.sort == Mark::Sort::formula)
        insist(mark.read(formula_text(mark.start, mark.words)) == mark.start, "a formula round-trips");
    }
  } catch (const InputError& error) {
    throw std::logic_error(std::string("printed values are refused: ") + error.what());
  }
}

constexpr const char* sample_marks = R"(#define A (b * 2)
struct S { static constexpr float b = 1e-7f; // drover: 1e-9 to 1, log
  constexpr int f() const { return A; } };
const char* c = "//"; /* drover: "//", 'x', true */
auto d = x.y < 0x1 ? -std::min(e[0], .5) : log(x.y); // drover: formula of x.y, e[0]
)";

std::string sample_pipeline() {
  return "version 1 # sample\nif(max(robots, 2) * -1.5 / (abs(bound) - 3) < 4 + segments, pipeline(), " +
         print(builtin_pipeline("baseline").value(), pipeline_grammar()) + ")";
}

}  // namespace

bool FuzzTarget::run(std::string_view bytes) const {
  try {
    parse_and_check(bytes);
    return true;
  } catch (const InputError&) {
    return false;
  }
}

const std::map<std::string, FuzzTarget>& fuzz_targets() {
  static const std::map<std::string, FuzzTarget> targets{
      {"text", {std::string("\xff\xfe#\0\x3e\xd8\x16\xdd\r\0\n\0", 12), check_text}},
      {"instance", {sample_instance, check_instance}},
      {"plan", {"01\n00\n00\n100\n000\n0 1\ng 0 U\ni 1 L\n", check_plan}},
      {"seeds", {"0-9, 12 # some\n18446744073709551615\n", check_seeds}},
      {"marks", {sample_marks, check_marks}},
      {"pipeline", {sample_pipeline(), check_pipeline}},
  };
  return targets;
}

}  // namespace drover::testing
