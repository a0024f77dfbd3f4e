#include <set>

#include "cli/output/json.hpp"
#include "cli/report/report.hpp"
#include "strategies/catalogue/catalogue.hpp"
#include "strategies/language/print.hpp"

// The shape of this data is declared in cli/pages/report/data.js.
namespace drover::cli {
namespace {

constexpr int report_json_version = 1;

Json generation_data(const Generation& generation) {
  return {{"number", generation.number},
          {"era", generation.era},
          {"seconds", generation.seconds},
          {"training", generation.training_fitness},
          {"leader", generation.leader},
          {"champion", generation.champion},
          {"selection", generation.selection_fitness}};
}

Json leader_data(const Leader& leader) {
  const Survivor& survivor = leader.survivor;
  return {{"id", survivor.candidate},
          {"niche", survivor.niche},
          {"cases", survivor.cases},
          {"size", leader.candidate.size},
          {"fitness", interval_data(survivor.fitness)},
          {"lead", interval_data(survivor.lead)},
          {"changes", json_list(leader.changes, change_data)}};
}

Json ancestor_data(const Ancestor& ancestor) {
  const Candidate& candidate = ancestor.candidate;
  return {{"id", candidate.id},
          {"origin", candidate.origin},
          {"generation", candidate.generation},
          {"other_parent", candidate.other_parent},
          {"was_champion", ancestor.was_champion},
          {"is_ancestor", ancestor.is_ancestor},
          {"step_towards", ancestor.step_towards},
          {"changes", json_list(ancestor.changes, change_data)}};
}

Json reported_case_data(const ReportedCase& reported) {
  const auto& [request, result, catalogue] = reported.evaluation;
  return {{"candidate", request.candidate},
          {"seed", request.seed},
          {"robots", reported.robots},
          {"segments", reported.segments},
          {"score", null_unless(!result.failed(), result.score)},
          {"bound", result.bound},
          {"failure", result.failure},
          {"command", reported.command},
          {"file", reported.file}};
}

Json reported_split_data(const ReportedSplit& split) {
  return {{"name", split.name},
          {"cases", split.cases},
          {"score", null_unless(split.cases > 0, split.score)},
          {"bound", split.bound},
          {"failures", split.failures}};
}

Json mark_data(const ReportedMark& mark) {
  return {{"name", mark.name},
          {"line", mark.line},
          {"start", mark.start},
          {"end", mark.end},
          {"result", mark.result}};
}

Json program_data(const std::optional<Program>& program) {
  if (!program) return nullptr;
  return {{"file", program->file}, {"maximize", program->judge.maximize}};
}

Json tally_data(const Tally& tally) {
  const Symbol* symbol = pipeline_grammar().find(tally.name);
  return {{"name", tally.name},
          {"kind", symbol != nullptr ? symbol->kind : ""},
          {"bred", tally.bred},
          {"survived", tally.survived},
          {"champions", tally.champions}};
}

/// A number, and a list without primitives, is a leaf. `evolved` has the paths that differ from the start.
Json tree_data(const Tree& tree, const std::string& role, const std::string& path,
               const std::set<std::string>& evolved) {
  const Grammar& grammar = pipeline_grammar();
  const bool is_leaf =
      is_formula(tree, grammar) ||
      (tree.is_list() && (tree.children.empty() || is_formula(tree.children.front(), grammar)));
  const Symbol* symbol = is_leaf ? nullptr : grammar.find(tree.name);
  bool is_evolved = evolved.contains(path);
  Json children = Json::array();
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
          {"is_leaf", is_leaf},
          {"is_evolved", is_evolved},
          {"children", children}};
}

Json champion_data(const Report& report) {
  if (!report.champion) return nullptr;
  const ReadCandidate& champion = *report.champion;
  Json data = {{"id", champion.id}, {"size", champion.size}, {"text", champion.pipeline}, {"tree", nullptr}};
  if (!champion.tree) return data;
  std::set<std::string> evolved;
  for (const Change& change : report.changes) {
    if (!change.after.empty()) evolved.insert(change.path);
  }
  data["text"] = pretty(*champion.tree, pipeline_grammar());
  data["tree"] = tree_data(*champion.tree, "", "", evolved);
  return data;
}

Json test_data(const std::optional<TestFigure>& test) {
  if (!test) return nullptr;
  const PairedScores& scores = test->scores;
  return {{"score", scores.own().mean()},
          {"failures", scores.failures()},
          {"cases", test->solved()},
          {"interval", interval_data(scores.own().interval())},
          {"start", scores.other().mean()},
          {"start_interval", interval_data(scores.other().interval())},
          {"start_id", test->start},
          {"bound", test->bound},
          {"gain", interval_data(scores.gain())},
          {"is_within_noise", scores.standing() == Standing::too_close}};
}

}  // namespace

Json report_json(const Report& report) {
  return {{"version", report_json_version},
          {"folder", report.folder},
          {"bred_for", report.bred_for},
          {"case_noun", report.case_noun},
          {"is_held_out", report.is_held_out},
          {"population", report.settings.population},
          {"work", report.era.work},
          {"seconds", report.seconds},
          {"evaluations", report.evaluations},
          {"candidates", report.candidates},
          {"notices", report.notices},
          {"verdict", report.verdict},
          {"advice",
           {{"submit", report.advice.should_submit},
            {"text", report.advice.text},
            {"command", report.advice.command}}},
          {"result", null_unless(report.result != 0, {{"id", report.result}, {"text", report.result_text}})},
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
          {"failed_candidates", report.failed_candidates},
          {"program", program_data(report.program)},
          {"marks", json_list(report.marks, mark_data)}};
}

}  // namespace drover::cli
