#include "evolve/store/run_store.hpp"

#include "evolve/store/schema.hpp"
#include "evolve/store/snapshot.hpp"
#include "support/hash.hpp"

namespace drover {
namespace {

namespace fs = std::filesystem;

constexpr std::int64_t fewest_log_pages = 4000;

/// A champion without a store is somebody's only copy, which a new run would overwrite.
void refuse_orphans(const fs::path& folder) {
  for (const std::string_view name : {champion_file_name, submission_file_name}) {
    if (!fs::exists(folder / name)) continue;
    throw StoreError((folder / detail::store_file_name).string() +
                     ": the store is missing or empty, and a new run " + "would overwrite " +
                     std::string(name) + "; restore the store or choose another folder");
  }
}

fs::path prepare_folder(const fs::path& folder) {
  std::error_code error;
  fs::create_directories(folder, error);
  if (error) throw StoreError(folder.string() + ": cannot be a run folder: " + error.message());
  if (!is_run_folder(folder)) refuse_orphans(folder);
  fs::path store = folder / detail::store_file_name;
  // SQLite would delete the log.
  if (detail::size_or_zero(detail::log_of(store)) > 0 && detail::size_or_zero(store) == 0) {
    throw StoreError(
        store.string() +
        ": the store is missing or empty, but its log is there; restore the store or choose another folder");
  }
  return store;
}

}  // namespace

RunStore::RunStore(const fs::path& folder, std::function<void(std::chrono::milliseconds)> wait)
    : WriterLock(prepare_folder(folder)),
      RunView(std::make_unique<detail::Database>(folder / detail::store_file_name,
                                                 detail::Database::Access::write, std::move(wait))) {
  if (detail::has_schema(database())) {
    catalogue_ = database().value<std::int64_t>("SELECT catalogue FROM eras ORDER BY number DESC");
    if (catalogue_ == 0) fail_as_damaged("it has no era");
    evaluations_ = evaluation_count();
    earlier_seconds_ = seconds();
  } else {
    refuse_orphans(folder);
  }
  // With a log, readers never wait, and a commit survives a kill without waiting for the disk.
  database().run_script(
      "PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; PRAGMA journal_size_limit = 33554432");
  size_log();
}

/// A reader must copy the store within one pass of the log, so the log grows with the store.
void RunStore::size_log() {
  const std::int64_t pages =
      std::max(fewest_log_pages, database().value<std::int64_t>("PRAGMA page_count") / 2);
  database().run_script(("PRAGMA wal_autocheckpoint = " + std::to_string(pages)).c_str());
}

void RunStore::create(const RunSettings& settings, const std::string& catalogue, std::int64_t work,
                      const ChosenCases& cases) {
  detail::create_schema(writer());
  writer().execute("INSERT INTO run (rng_seed, population, from_scratch, work_is_given) VALUES (?, ?, ?, ?)",
                   settings.rng_seed, settings.population, settings.from_scratch, settings.work_is_given);
  writer().execute("INSERT INTO search VALUES ('')");
  add_choices(settings, cases);
  begin_era(catalogue, work);
}

void RunStore::begin_era(const std::string& catalogue, std::int64_t work) {
  writer().execute("INSERT OR IGNORE INTO catalogues (fingerprint) VALUES (?)", catalogue);
  catalogue_ = database().value<std::int64_t>("SELECT id FROM catalogues WHERE fingerprint = ?", catalogue);
  writer().execute("INSERT INTO eras (catalogue, work) VALUES (?, ?)", catalogue_, work);
}

CandidateId RunStore::intern(const Candidate& candidate) {
  const std::int64_t hash = detail::hash_of(candidate.pipeline);
  const auto known = database().value<CandidateId>(
      "SELECT id FROM candidates WHERE hash = ? AND pipeline = ?", hash, candidate.pipeline);
  if (known != 0) return known;
  writer().execute("INSERT INTO candidates VALUES (NULL, ?, ?, ?, ?, ?, ?, ?)", hash, candidate.size,
                   candidate.origin, candidate.parent, candidate.other_parent, candidate.generation,
                   candidate.pipeline);
  return candidate_count();
}

Candidate RunStore::existing_candidate(CandidateId id) const {
  std::optional<Candidate> found = candidate(id);
  if (!found) fail_as_damaged("candidate " + std::to_string(id) + " is missing");
  return std::move(*found);
}

std::optional<Result> RunStore::find_result(const Request& request) const {
  detail::Rows rows = database().query(
      "SELECT score, bound, microseconds, failure FROM evaluations "
      "WHERE candidate = ? AND catalogue = ? AND work = ? AND seed = ?",
      request.candidate, catalogue_, request.work, request.seed);
  if (!rows.next()) return std::nullopt;
  Result result;
  rows.read(result.score, result.bound, result.microseconds, result.failure);
  return result;
}

void RunStore::add_result(const Request& request, const Result& result) {
  writer().execute("INSERT INTO evaluations VALUES (?, ?, ?, ?, ?, ?, ?, ?)", request.candidate, catalogue_,
                   request.work, request.seed, result.score, result.bound, result.microseconds,
                   result.failure);
  ++evaluations_;
}

void RunStore::add_generation(Generation& generation, const std::vector<Survivor>& survivors) {
  size_log();
  generation.era = era().number;
  generation.seconds = seconds_so_far();
  generation.evaluations = evaluations_;
  writer().execute("INSERT INTO generations VALUES (?, ?, ?, ?, ?, ?, ?, ?)", generation.number,
                   generation.era, generation.seconds, generation.evaluations, generation.leader,
                   generation.training_fitness, generation.champion, generation.selection_fitness);
  int rank = 0;
  for (const auto& [candidate, niche, cases, fitness, lead] : survivors) {
    writer().execute("INSERT INTO survivors VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", generation.number,
                     ++rank, candidate, niche, cases, fitness.mean, fitness.low, fitness.high, lead.mean,
                     lead.low, lead.high);
  }
}

void RunStore::set_test_figure(const TestFigure& figure) {
  const Interval& score = figure.champion_score;
  writer().execute("INSERT OR REPLACE INTO tests VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                   era().number, figure.champion, figure.start, figure.cases, figure.failures, score.mean,
                   score.low, score.high, figure.start_score, figure.bound, figure.gain.mean, figure.gain.low,
                   figure.gain.high);
}

std::string RunStore::search_state() const {
  return database().value<std::string>("SELECT state FROM search");
}

void RunStore::set_search_state(const std::string& state, CandidateId champion) {
  writer().execute("UPDATE search SET state = ?", state);
  writer().execute("UPDATE run SET champion = ?", champion);
}

bool RunStore::has_written(std::string_view content) const {
  return detail::has_table(database(), "written") &&
         database().value<int>("SELECT count(*) FROM written WHERE hash = ?", detail::hash_of(content)) > 0;
}

void RunStore::note_written(std::string_view content) {
  if (has_written(content)) return;
  detail::add_missing_tables(writer());
  writer().execute("INSERT INTO written VALUES (?)", detail::hash_of(content));
  commit();
}

void RunStore::commit() {
  writer().execute("UPDATE run SET seconds = ?, evaluations = ?", seconds_so_far(), evaluations_);
  database().execute("COMMIT");
}

void RunStore::fail_as_damaged(const std::string& detail) const { database().fail_as_damaged(detail); }

detail::Database& RunStore::writer() {
  if (!database().in_transaction()) database().execute("BEGIN IMMEDIATE");
  return database();
}

double RunStore::seconds_so_far() const {
  return earlier_seconds_ + std::chrono::duration<double>(std::chrono::steady_clock::now() - opened_).count();
}

}  // namespace drover
