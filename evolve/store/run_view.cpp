#include "evolve/store/run_view.hpp"

#include <algorithm>
#include <utility>

#include "evolve/store/schema.hpp"
#include "support/shell_word.hpp"

namespace drover {
namespace {

using detail::Database;
using detail::Rows;

std::unique_ptr<Database> open_snapshot(const std::filesystem::path& folder) {
  if (!is_run_folder(folder)) {
    throw StoreError(folder.string() + ": not a run folder: it has no " +
                     std::string(detail::store_file_name));
  }
  auto database = std::make_unique<Database>(folder / detail::store_file_name, Database::Access::read);
  if (!detail::has_schema(*database)) throw StoreError(database->file().string() + ": the store is empty");
  return database;
}

constexpr const char* select_candidates =
    "SELECT id, pipeline, size, origin, parent, other_parent, generation FROM candidates ";

std::vector<Candidate> read_candidates(Rows rows) {
  std::vector<Candidate> candidates;
  while (rows.next()) {
    Candidate& row = candidates.emplace_back();
    rows.read(row.id, row.pipeline, row.size, row.origin, row.parent, row.other_parent, row.generation);
  }
  return candidates;
}

std::vector<Evaluation> read_evaluations(Database& database, const std::string& clauses,
                                         const auto&... values) {
  Rows rows = database.query(
      "SELECT candidate, work, seed, score, bound, microseconds, failure, fingerprint "
      "FROM evaluations JOIN catalogues ON id = catalogue " +
          clauses,
      values...);
  std::vector<Evaluation> evaluations;
  while (rows.next()) {
    auto& [request, result, catalogue] = evaluations.emplace_back();
    rows.read(request.candidate, request.work, request.seed);
    rows.read(result.score, result.bound, result.microseconds, result.failure, catalogue);
  }
  return evaluations;
}

void read_interval(Rows& rows, Interval& interval) { rows.read(interval.mean, interval.low, interval.high); }

}  // namespace

bool is_run_folder(const std::filesystem::path& folder) {
  std::error_code unreadable;
  return std::filesystem::is_regular_file(folder / detail::store_file_name, unreadable);
}

std::string reproduce_command(const std::filesystem::path& folder, const Request& request,
                              const std::string& program, const ChosenCases& cases) {
  return program + " replay --pipeline " +
         shell_word(folder.string() + ":" + std::to_string(request.candidate)) + " " +
         cases.replay_options(request.seed) + " --work " + std::to_string(request.work);
}

RunView::RunView(const std::filesystem::path& folder) : RunView(open_snapshot(folder)) {}
RunView::RunView(std::unique_ptr<Database> database) : database_(std::move(database)) {}
RunView::RunView(RunView&&) noexcept = default;
RunView::~RunView() = default;

Era RunView::era() const {
  Era era;
  Rows rows = database_->query(
      "SELECT number, fingerprint, work FROM eras JOIN catalogues ON id = catalogue ORDER BY number DESC");
  if (!rows.next()) database_->fail_as_damaged("it has no era");
  rows.read(era.number, era.catalogue, era.work);
  return era;
}

double RunView::seconds() const { return database_->value<double>("SELECT seconds FROM run"); }

std::int64_t RunView::evaluation_count() const {
  return database_->value<std::int64_t>("SELECT evaluations FROM run");
}

std::int64_t RunView::candidate_count() const {
  return database_->value<std::int64_t>("SELECT max(id) FROM candidates");
}

std::optional<Candidate> RunView::candidate(CandidateId id) const {
  auto found = read_candidates(database_->query(select_candidates + std::string("WHERE id = ?"), id));
  if (found.empty()) return std::nullopt;
  return std::move(found.front());
}

std::optional<Candidate> RunView::champion() const {
  return candidate(database_->value<CandidateId>("SELECT champion FROM run"));
}

std::vector<Candidate> RunView::ancestry(CandidateId id) const {
  const std::string family =
      "WITH RECURSIVE family (member) AS (SELECT ? "
      "UNION SELECT parent FROM candidates JOIN family ON id = member "
      "UNION SELECT other_parent FROM candidates JOIN family ON id = member) ";
  return read_candidates(
      database_->query(family + select_candidates + "WHERE id IN family ORDER BY id DESC", id));
}

std::vector<Evaluation> RunView::evaluations(CandidateId id) const {
  return read_evaluations(*database_, "WHERE candidate = ? ORDER BY catalogue DESC, work DESC, seed", id);
}

std::vector<Evaluation> RunView::full_evaluations(CandidateId id) const {
  const Era present = era();
  return read_evaluations(*database_, "WHERE candidate = ? AND fingerprint = ? AND work = ? ORDER BY seed",
                          id, present.catalogue, present.work);
}

std::vector<Evaluation> RunView::failures() const {
  std::vector<Evaluation> failed =
      read_evaluations(*database_, "WHERE failure <> '' ORDER BY candidate DESC, catalogue DESC, work, seed");
  const auto same_candidate = [](const Evaluation& a, const Evaluation& b) {
    return a.request.candidate == b.request.candidate;
  };
  failed.erase(std::unique(failed.begin(), failed.end(), same_candidate), failed.end());
  return failed;
}

std::vector<Generation> RunView::history() const {
  std::vector<Generation> history;
  for (Rows rows = database_->query("SELECT * FROM generations ORDER BY number"); rows.next();) {
    Generation& row = history.emplace_back();
    rows.read(row.number, row.era, row.seconds, row.evaluations);
    rows.read(row.leader, row.training_fitness, row.champion, row.selection_fitness);
  }
  return history;
}

std::vector<Survivor> RunView::survivors() const {
  std::vector<Survivor> survivors;
  Rows rows = database_->query(
      "SELECT candidate, niche, cases, fitness, fitness_low, fitness_high, lead, lead_low, lead_high "
      "FROM survivors WHERE generation = (SELECT max(number) FROM generations) ORDER BY rank");
  while (rows.next()) {
    Survivor& row = survivors.emplace_back();
    rows.read(row.candidate, row.niche, row.cases);
    read_interval(rows, row.fitness);
    read_interval(rows, row.lead);
  }
  return survivors;
}

std::optional<TestFigure> RunView::test_figure() const {
  Rows rows = database_->query("SELECT * FROM tests WHERE era = ? AND champion = (SELECT champion FROM run)",
                               era().number);
  if (!rows.next()) return std::nullopt;
  TestFigure figure;
  int era_number = 0;
  rows.read(era_number, figure.champion, figure.start, figure.cases, figure.failures);
  read_interval(rows, figure.champion_score);
  rows.read(figure.start_score, figure.bound);
  read_interval(rows, figure.gain);
  return figure;
}

}  // namespace drover
