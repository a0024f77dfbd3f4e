#include "cli/keeping/kept_pages.hpp"

#include "cli/output/page.hpp"
#include "cli/replay/replay.hpp"
#include "cli/results/comparison_json.hpp"
#include "support/decoding.hpp"

namespace drover::cli {
namespace {

/// As much of the output as is a plan.
Plan plan_within(const std::string& output, const Instance& instance) {
  try {
    return parse_plan(decode_text(output, "output"), instance).plan;
  } catch (const InputError&) {
    return parse_plan({"output", ""}, instance).plan;
  }
}

}  // namespace

// The shape of this data is declared in cli/pages/eval/data.js.
std::string kept_index(const Comparison& so_far, const Allowance& allowance, const KeptLayout& layout) {
  Comparison whole{so_far.contenders, {}, so_far.notes, so_far.corrects_for_count, so_far.decision};
  std::vector<std::size_t> places;
  for (std::size_t place = 0; place < so_far.cases.size(); ++place) {
    if (so_far.cases[place].finished < so_far.contenders.size()) continue;
    whole.cases.push_back(so_far.cases[place]);
    places.push_back(place);
  }
  Json data = comparison_json(whole, allowance);
  data["asked"] = so_far.cases.size();
  data["places"] = places;
  data["replays"] = layout.replays;
  data["names"] = Json::array();
  for (const CaseResult& result : whole.cases) data["names"].push_back(result.source.name());
  return render_page("eval", data);
}

std::string kept_replay(const Comparison& so_far, std::size_t place, std::size_t contender,
                        const Instance& instance, const std::string& output, const KeptLayout& layout) {
  const CaseResult& result = so_far.cases[place];
  const Attempt& made = result.attempts[contender];
  const Contender& author = so_far.contenders[contender];
  Json data = replay_data({.case_name = result.source.name(),
                           .instance = instance,
                           .bound = result.bound,
                           .author = author.name,
                           .plan = plan_within(output, instance),
                           .fault = made.cause,
                           .budget = author.budget});
  const std::string& file = layout.files[place];
  const std::string& own = layout.journal.contenders[contender].folder;
  data["kept"] = {{"failure", null_unless(made.failed(), std::string(name_of(made.failure)))},
                  {"input", layout.journal.inputs + "/" + file},
                  {"plan", own + "/out/" + file},
                  {"errors", own + "/err/" + file}};
  return "document.currentScript.dataset.replay = " + json_text(json_text(data)) + ";\n";
}

}  // namespace drover::cli
