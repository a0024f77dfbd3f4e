#include <nlohmann/json.hpp>
#include <set>

#include "cli/output/page.hpp"
#include "cli/report/report.hpp"
#include "strategies/language/catalogue.hpp"
#include "strategies/language/print.hpp"

// The shape of this data is declared in cli/pages/report/data.js.
namespace drover::cli {
namespace {

using nlohmann::json;

template <class Item>
json json_list(const std::vector<Item>& items, json (*convert)(const Item&)) {
  json list = json::array();
  for (const Item& item : items) list.push_back(convert(item));
  return list;
}

json interval_data(const Interval& interval) {
  return {{"mean", interval.mean}, {"low", interval.low}, {"high", interval.high}};
}

json change_data(const Change& change) {
  return {{"path", change.path}, {"label", change.label}, {"before", change.before}, {"after", change.after}};
}

json generation_data(const Generation& generation) {
  return {{"number", generation.number},     {"era", generation.era},
          {"seconds", generation.seconds},   {"training", generation.training_fitness},
          {"champion", generation.champion}, {"selection", generation.selection_fitness}};
}

json leader_data(const Leader& leader) {
  const Survivor& survivor = leader.survivor;
  return {{"id", survivor.candidate},
          {"niche", survivor.niche},
          {"cases", survivor.cases},
          {"size", leader.candidate.size},
          {"fitness", interval_data(survivor.fitness)},
          {"lead", interval_data(survivor.lead)},
          {"changes", json_list(leader.changes, change_data)}};
}

json ancestor_data(const Ancestor& ancestor) {
  const Candidate& candidate = ancestor.candidate;
  return {{"id", candidate.id},
          {"origin", candidate.origin},
          {"generation", candidate.generation},
          {"otherParent", candidate.other_parent},
          {"wasChampion", ancestor.was_champion},
          {"changes", json_list(ancestor.changes, change_data)}};
}

/// The seed is text, because JavaScript's numbers do not hold 64 bits.
json reported_case_data(const ReportedCase& reported) {
  const auto& [request, result, catalogue] = reported.evaluation;
  return {{"candidate", request.candidate}, {"seed", std::to_string(request.seed)},
          {"robots", reported.robots},      {"segments", reported.segments},
          {"score", result.score},          {"bound", result.bound},
          {"failure", result.failure},      {"command", reported.command},
          {"file", reported.file}};
}

json reported_split_data(const ReportedSplit& split) {
  return {{"name", split.name}, {"cases", split.cases}, {"score", split.score}, {"bound", split.bound}};
}

json tally_data(const Tally& tally) {
  const Symbol* symbol = pipeline_grammar().find(tally.name);
  return {{"name", tally.name},
          {"kind", symbol != nullptr ? symbol->kind : ""},
          {"bred", tally.bred},
          {"survived", tally.survived},
          {"champions", tally.champions}};
}

/// A number, and a list without primitives, is a leaf. `evolved` has the paths that differ from the oldest
/// ancestor.
json tree_data(const Tree& tree, const std::string& role, const std::string& path,
               const std::set<std::string>& evolved) {
  const Grammar& grammar = pipeline_grammar();
  const bool is_leaf =
      is_formula(tree, grammar) ||
      (tree.is_list() && (tree.children.empty() || is_formula(tree.children.front(), grammar)));
  const Symbol* symbol = is_leaf ? nullptr : grammar.find(tree.name);
  bool is_evolved = evolved.contains(path);
  json children = json::array();
  for (std::size_t index = 0; index < tree.children.size(); ++index) {
    const std::string child_role = role_of(tree, index, grammar);
    const std::string child_path = path_below(path, child_role);
    if (is_leaf) {
      is_evolved |= evolved.contains(child_path);
    } else {
      children.push_back(tree_data(tree.children[index], child_role, child_path, evolved));
    }
  }
  return {{"role", role},
          {"text", is_leaf          ? print(tree, grammar)
                   : tree.is_list() ? ""
                                    : tree.name},
          {"help", symbol != nullptr ? symbol->help : ""},
          {"isLeaf", is_leaf},
          {"isEvolved", is_evolved},
          {"children", children}};
}

json champion_data(const Report& report) {
  if (!report.champion) return nullptr;
  const ReadCandidate& champion = *report.champion;
  json data = {{"id", champion.id}, {"size", champion.size}, {"text", champion.pipeline}, {"tree", nullptr}};
  if (!champion.tree) return data;
  std::set<std::string> evolved;
  if (const std::optional<Tree>& oldest = report.lineage.back().candidate.tree) {
    for (const Change& change : changes_between(*oldest, *champion.tree, pipeline_grammar())) {
      if (!change.after.empty()) evolved.insert(change.path);
    }
  }
  data["text"] = pretty(*champion.tree, pipeline_grammar());
  data["tree"] = tree_data(*champion.tree, "", "", evolved);
  return data;
}

json test_data(const std::optional<TestFigure>& test) {
  if (!test) return nullptr;
  return {{"score", test->champion_score.mean}, {"cases", test->cases},
          {"start", test->start_score},         {"bound", test->bound},
          {"gain", interval_data(test->gain)},  {"isWithinNoise", test->is_within_noise()}};
}

}  // namespace

std::string report_page(const Report& report) {
  return render_page("report", {{"folder", report.folder},
                                {"bredFor", report.bred_for},
                                {"caseNoun", report.case_noun},
                                {"isHeldOut", report.is_held_out},
                                {"population", report.settings.population},
                                {"work", report.era.work},
                                {"seconds", report.seconds},
                                {"evaluations", report.evaluations},
                                {"candidates", report.candidates},
                                {"notices", report.notices},
                                {"verdict", report.verdict},
                                {"test", test_data(report.test)},
                                {"history", json_list(report.history, generation_data)},
                                {"leaders", json_list(report.leaders, leader_data)},
                                {"champion", champion_data(report)},
                                {"lineage", json_list(report.lineage, ancestor_data)},
                                {"cases", json_list(report.cases, reported_case_data)},
                                {"splits", json_list(report.splits, reported_split_data)},
                                {"operators", json_list(report.operators, tally_data)},
                                {"primitives", json_list(report.primitives, tally_data)},
                                {"failures", json_list(report.failures, reported_case_data)},
                                {"failedCandidates", report.failed_candidates}});
}

}  // namespace drover::cli
