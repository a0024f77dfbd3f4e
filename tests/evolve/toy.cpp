#include "tests/evolve/toy.hpp"

#include <cmath>
#include <fstream>
#include <sstream>

#include "evolve/store/schema.hpp"
#include "evolve/variation/numbers.hpp"
#include "strategies/language/expressions.hpp"
#include "strategies/language/parse.hpp"
#include "strategies/language/print.hpp"

namespace drover::toy {
namespace {

constexpr int strata = 12;
constexpr int bound = 10'000;
constexpr double noise = 0.04;

const Grammar& grammar() {
  static const Grammar cooking = [] {
    Grammar made{"recipe", expression_symbols()};
    const auto declare = [&](const char* name, const char* kind,
                             const std::vector<std::pair<Parameter, const char*>>& parameters = {}) {
      Symbol symbol{name, kind, "", {}, Scope::instance, {}};
      for (auto [parameter, fallback] : parameters) {
        parameter.fallback = parse_part(fallback, {parameter.type, &parameter}, made, name);
        symbol.parameters.push_back(parameter);
      }
      made.symbols.push_back(symbol);
    };
    const auto takes = [](const char* name, const Type& type, Domain range = {}, int fewest = 0,
                          int most = 0) { return Parameter{name, "", type, range, fewest, most, {}}; };
    declare("tin", "pot");
    declare("clay", "pot");
    declare("copper", "pot", {{takes("size", {"number"}, {1, 8, Scale::integer}), "5"}});
    declare("lined", "pot", {{takes("inner", {"pot"}), "tin()"}});
    declare("rest", "step");
    declare("burn", "step");
    declare("stir", "step",
            {{takes("speed", {"number", Scope::progress}, {0.1, 10, Scale::logarithmic}), "1"}});
    declare("recipe", "recipe",
            {{takes("pot", {"pot"}), "tin()"},
             {takes("steps", {"step", Scope::instance, true}, {}, 0, 5), "[]"},
             {takes("spices", {"number", Scope::instance, true}, {0, 1}, 8, 8),
              "[0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4]"},
             {takes("order", {"number", Scope::robot}, {-100, 100}), "distance"}});
    return made;
  }();
  return cooking;
}

/// Interprets a recipe for one stratum.
class Cook {
 public:
  explicit Cook(int stratum) { features_.robots = stratum % 2 == 0 ? 80 : 30; }

  /// Negative if it burns.
  double loss(const Tree& tree) const {
    const Tree& recipe = chosen(tree);
    double total = pot_loss(recipe.children[0]);
    double stirring = 0.2;
    for (const Tree& item : chosen(recipe.children[1]).children) {
      const Tree& step = chosen(item);
      if (step.name == "burn" && features_.robots < 55) return -1;
      if (step.name == "burn") total -= 0.05;
      if (step.name != "stir") continue;
      stirring = std::min(stirring, 0.05 * std::pow(std::log(number(step.children[0], 0.1, 10) / 2), 2));
    }
    for (const Tree& spice : chosen(recipe.children[2]).children)
      total += 0.15 * std::pow(number(spice, 0, 1) - 0.7, 2);
    return std::max(0.0, total + stirring);
  }

 private:
  const Tree& chosen(const Tree& tree) const {
    if (!tree.is_branch()) return tree;
    return chosen(tree.children[compile_expression(tree.children[0])(features_) != 0 ? 1 : 2]);
  }

  double number(const Tree& tree, double low, double high) const {
    return std::clamp(to_double(compile_expression(tree)(features_)), low, high);
  }

  double pot_loss(const Tree& tree) const {
    const Tree& pot = chosen(tree);
    const bool many = features_.robots > 55;
    if (pot.name == "lined") return 0.03 + pot_loss(pot.children[0]);
    if (pot.name == "clay") return many ? 0.3 : 0;
    if (pot.name == "copper") return 0.01 * std::abs(number(pot.children[0], 1, 8) - 6) + (many ? 0 : 0.2);
    return 0.5;
  }

  Features features_;
};

Result cook(const Job& job) {
  const double loss = Cook(static_cast<int>(job.request.seed % strata)).loss(recipe(job.pipeline));
  if (loss < 0) return {.failure = "burnt"};
  Random luck(Random(job.request.seed * 1'000'003 + job.request.work).next() + std::llround(loss * 1e9));
  return {.score = std::llround(bound * (1 + loss) * (1 + noise * detail::uniform(luck))), .bound = bound};
}

}  // namespace

Problem problem() {
  return {.grammar = &grammar(),
          .measure = cook,
          .fitness = &Result::fitness,
          .catalogue = "first",
          .strata = strata,
          .stratum_of = [](std::uint64_t seed) { return static_cast<int>(seed % strata); },
          .least_work = 100,
          .most_work = 1600,
          .default_starts = {recipe("recipe()")},
          .submission = [](const Tree& tree) { return "// " + print(tree, grammar()); }};
}

Tree recipe(const std::string& text) { return parse(text, grammar()); }

double loss_of(const std::string& pipeline) {
  const Tree tree = recipe(pipeline);
  return (Cook(0).loss(tree) + Cook(1).loss(tree)) / 2;
}

std::vector<FinishedJob> ShuffledEvaluator::collect(std::chrono::milliseconds /*patience*/) {
  random_.shuffle(running_);
  std::vector<FinishedJob> finished;
  for (std::size_t count = (running_.size() + 1) / 2; count > 0; --count) {
    finished.push_back({running_.back().request, measure_(running_.back())});
    measured.push_back(running_.back().request);
    running_.pop_back();
  }
  return finished;
}

RunOptions options(const Folder& folder, int generations, int population) {
  return {.folder = folder.path(), .generations = generations, .population = population, .work = 1600};
}

std::vector<Request> run(const RunOptions& options, const Problem& solved, int workers) {
  ShuffledEvaluator evaluator(solved.measure, workers);
  RunObserver silent;
  evolve(solved, evaluator, options, silent);
  return evaluator.measured;
}

std::string contents_of(const std::filesystem::path& folder) {
  const ScratchFolder scratch;
  detail::StoreFile store(folder / detail::store_file_name, scratch.path() / "copy");
  std::string contents = bytes_of(folder / "champion.pipeline") + bytes_of(folder / "submission.cpp");
  for (const char* query : {
           "SELECT printf('%d %s %d %d %s', id, origin, parent, other_parent, pipeline) FROM candidates",
           "SELECT printf('%d %d %d %d %s', candidate, work, seed, score, failure) FROM evaluations",
           "SELECT printf('%d %d %d %.15f', number, leader, champion, selection_fitness) FROM generations",
           "SELECT printf('%d %d %s %.15f', generation, candidate, niche, lead) FROM survivors",
           "SELECT printf('%d %d', champion, evaluations) FROM run",
           "SELECT printf('%d %s %d', candidate, source, cases) FROM crowns",
           "SELECT state FROM search",
       }) {
    for (auto row = store.query(query); row.executeStep();) contents += row.getColumn(0).getString() + "\n";
  }
  return contents;
}

std::vector<Candidate> ancestry(const RunView& run, CandidateId id) {
  std::vector<Candidate> family;
  for (std::set<CandidateId> open{id}; *open.rbegin() != 0; open.erase(family.back().id)) {
    family.push_back(run.candidate(*open.rbegin()).value());
    open.insert({0, family.back().parent, family.back().other_parent});
  }
  return family;
}

std::string bytes_of(const std::filesystem::path& file) {
  std::ostringstream bytes;
  bytes << std::ifstream(file, std::ios::binary).rdbuf();
  return bytes.str();
}

void tamper(const std::filesystem::path& folder, const char* sql) {
  detail::StoreFile(folder / detail::store_file_name).exec(sql);
}

}  // namespace drover::toy
