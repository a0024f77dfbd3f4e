// Each primitive's time per work unit, in a pipeline that spends nearly all of its budget there.

#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <string>
#include <vector>

#include "core/generator.hpp"
#include "strategies/catalogue/catalogue.hpp"
#include "strategies/catalogue/interpreter.hpp"
#include "strategies/language/parse.hpp"

namespace drover {
namespace {

struct Subject {
  const char* name;
  const char* stage;  ///< The one that is timed.
  const char* arguments;
};

// The other primitives work once per case, for under a tenth of a millisecond, inside the stages that are
// named for them.
const std::vector<Subject> subjects{
    {"survey, groupings, orders", "groups", "groups = kmeans(), order = by(), router = walk(), improve = []"},
    {"fit", "schedule", "schedule = fit(edits = 1000, share = 1), router = walk(), improve = []"},
    {"search", "schedule", "schedule = search(symmetries(), share = 1), router = walk(), improve = []"},
    {"sift", "schedule", "schedule = sift(symmetries(), share = 1), router = walk(), improve = []"},
    {"race", "schedule", "schedule = race(symmetries(), share = 1), router = walk(), improve = []"},
    {"beam", "schedule", "schedule = beam(width = 32, share = 1), router = walk(), improve = []"},
    {"flocks", "groups", "groups = flocks(), router = walk(), improve = []"},
    {"weave", "schedule",
     "groups = by_heading(3), schedule = weave(symmetries(), 300, share = 1), router = walk(), improve = []"},
    {"annealed", "walls", "walls = annealed(share = 0.9), router = walk(), improve = []"},
    {"from_routes", "walls", "walls = from_routes(share = 0.9), router = walk(), improve = []"},
    {"negotiate", "router", "router = negotiate(share = 1), improve = []"},
    {"reinforce", "router", "router = reinforce(share = 1), improve = []"},
    {"insert", "router", "router = insert(), improve = []"},
    {"walk", "router", "router = walk(), improve = []"},
    {"reroute, costliest", "reroute", "router = insert(), improve = [reroute(costliest())]"},
    {"reroute, conflicted", "reroute", "router = insert(), improve = [reroute(conflicted())]"},
    {"reroute, highest", "reroute", "router = insert(), improve = [reroute(highest())]"},
    {"reroute, neighbours", "reroute", "router = insert(), improve = [reroute(neighbours())]"},
    {"regroup", "regroup", "groups = by_heading(), router = insert(), improve = [regroup(share = 1)]"},
    {"reshape", "reshape", "router = insert(), improve = [reshape(share = 1)]"},
    {"trim", "trim", "router = walk(), improve = [trim()]"},
};

double microseconds_per_unit(const Subject& subject) {
  const Tree pipeline = parse(fmt::format("pipeline({})", subject.arguments), pipeline_grammar());
  double microseconds = 0;
  double units = 0;
  for (int index = 0; index < 4; ++index) {
    const Instance instance = generate(1000 + index, 25 + 20 * index, index % 3);
    for (const Stage& stage : run_pipeline(pipeline, instance, Budget::of_work(30'000)).stages) {
      if (stage.name != subject.stage) continue;
      microseconds += std::chrono::duration<double, std::micro>(stage.time).count();
      units += static_cast<double>(stage.work);
    }
  }
  return microseconds / units;
}

}  // namespace
}  // namespace drover

int main() {
  // The best of several turns each, since a busy machine only ever slows a turn down.
  std::vector<double> best(drover::subjects.size(), 1e9);
  for (int turn = 0; turn < 12; ++turn) {
    for (std::size_t i = 0; i < best.size(); ++i)
      best[i] = std::min(best[i], drover::microseconds_per_unit(drover::subjects[i]));
  }
  fmt::print("| Primitive | Microseconds per work unit |\n|---|---|\n");
  for (std::size_t i = 0; i < best.size(); ++i)
    fmt::print("| {} | {:.2f} |\n", drover::subjects[i].name, best[i]);
  const auto [least, most] = std::minmax_element(best.begin(), best.end());
  fmt::print("\nThe slowest takes {:.0f}% longer than the fastest.\n", 100 * (*most / *least - 1));
}
