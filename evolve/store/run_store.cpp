#include "evolve/store/run_store.hpp"

#include <sqlite3.h>

#include "evolve/store/schema.hpp"
#include "evolve/store/snapshot.hpp"
#include "evolve/store/store_file.hpp"
#include "evolve/store/text_delta.hpp"
#include "support/hash.hpp"

namespace drover {
namespace {

namespace fs = std::filesystem;

constexpr std::int64_t fewest_log_pages = 4000;
constexpr int longest_chain = 6;

/// A champion without a store is somebody's only copy, which a new run would overwrite.
void refuse_orphans(const fs::path& folder) {
  for (const std::string_view name : {champion_file_name, submission_file_name}) {
    if (!fs::exists(folder / name)) continue;
    throw StoreError(folder.string() + ": this folder holds no run, and a new one would overwrite " +
                     std::string(name) +
                     ". Give the run a folder of its own, such as --dir runs/first, or restore its store, " +
                     std::string(detail::store_file_name));
  }
}

fs::path checked_store_in(const fs::path& folder) {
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

RunStore::RunStore(const fs::path& folder, std::function<bool(std::chrono::milliseconds)> wait) try
    : HeldFolder(folder),
      WriterLock(checked_store_in(folder)),
      RunView(std::make_unique<detail::StoreFile>(folder / detail::store_file_name, std::move(wait))) {
  const int format = detail::format_of(store());
  format == 0 ? refuse_orphans(folder) : store().verify();
  // With a log, readers never wait, and a commit survives a kill without waiting for the disk.
  store().exec(
      "PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; PRAGMA journal_size_limit = 33554432");
  size_log();
  if (format < detail::store_format) detail::upgrade(writer(), format);
  if (format == 0) return;
  use_catalogue(era().catalogue);
  evaluations_ = evaluation_count();
  earlier_seconds_ = seconds();
} catch (const SQLite::Exception& fault) {
  throw detail::store_error(folder / detail::store_file_name, fault);
}

/// A reader must copy the store within one pass of the log, so the log grows with the store.
void RunStore::size_log() {
  const std::int64_t pages = store().execAndGet("PRAGMA page_count");
  store().exec("PRAGMA wal_autocheckpoint = " + std::to_string(std::max(fewest_log_pages, pages / 2)));
}

void RunStore::create(const RunSettings& settings, const std::string& catalogue, std::int64_t work,
                      const ChosenCases& cases) {
  writer()
      .query("INSERT INTO run (rng_seed, population, from_scratch, work_is_given) VALUES (?, ?, ?, ?)",
             static_cast<std::int64_t>(settings.rng_seed), settings.population, settings.from_scratch,
             settings.work_is_given)
      .exec();
  writer().exec("INSERT INTO search VALUES ('')");
  add_choices(settings, cases);
  begin_era(catalogue, work);
}

void RunStore::begin_era(const std::string& catalogue, std::int64_t work) {
  writer().query("INSERT OR IGNORE INTO catalogues (fingerprint) VALUES (?)", catalogue).exec();
  use_catalogue(catalogue);
  writer().query("INSERT INTO eras (catalogue, work) VALUES (?, ?)", catalogue_, work).exec();
}

void RunStore::use_catalogue(const std::string& catalogue) {
  SQLite::Statement row = store().query("SELECT id FROM catalogues WHERE fingerprint = ?", catalogue);
  row.executeStep();
  catalogue_ = row.getColumn(0);
}

CandidateId RunStore::intern(const Candidate& candidate) {
  const CandidateId id = intern_lightly(candidate);
  keep_text(id);
  return id;
}

void RunStore::keep_text(CandidateId id) {
  writer()
      .query("UPDATE candidates SET pipeline = ?, delta = NULL WHERE id = ? AND pipeline = ''",
             existing_candidate(id).pipeline, id)
      .exec();
}

void RunStore::keep_within_reach(CandidateId id) {
  SQLite::Statement chain = store().query(
      "WITH RECURSIVE chain(id) AS (VALUES (?) UNION SELECT parent FROM candidates JOIN chain USING (id) "
      "WHERE pipeline = '') SELECT count(*) FROM chain",
      id);
  if (chain.executeStep() && chain.getColumn(0).getInt() > longest_chain) keep_text(id);
}

CandidateId RunStore::intern_lightly(const Candidate& candidate) {
  const std::int64_t hash = detail::hash_of(candidate.pipeline);
  for (auto known = store().query("SELECT id FROM candidates WHERE hash = ?", hash); known.executeStep();) {
    if (existing_candidate(known.getColumn(0)).pipeline == candidate.pipeline) return known.getColumn(0);
  }
  const std::string delta = detail::delta_between(
      candidate.parent == 0 ? "" : existing_candidate(candidate.parent).pipeline, candidate.pipeline);
  SQLite::Statement insertion =
      writer().query("INSERT INTO candidates VALUES (NULL, ?, ?, ?, ?, ?, ?, '', ?)", hash, candidate.size,
                     candidate.origin, candidate.parent, candidate.other_parent, candidate.generation);
  insertion.bind(insertion.getBindParameterCount(), delta.data(), static_cast<int>(delta.size()));
  insertion.exec();
  return store().getLastInsertRowid();
}

Candidate RunStore::existing_candidate(CandidateId id) const {
  std::optional<Candidate> found = candidate(id);
  if (!found) fail_as_damaged("candidate " + std::to_string(id) + " is missing");
  return std::move(*found);
}

std::optional<Result> RunStore::find_result(const Request& request) const {
  SQLite::Statement row = store().query(
      "SELECT score, bound, microseconds, failure FROM evaluations "
      "WHERE candidate = ? AND catalogue = ? AND work = ? AND seed = ?",
      request.candidate, catalogue_, request.work, static_cast<std::int64_t>(request.seed));
  return row.executeStep() ? std::optional(row.getColumns<Result, 4>()) : std::nullopt;
}

void RunStore::add_result(const Request& request, const Result& result) {
  writer()
      .query("INSERT INTO evaluations VALUES (?, ?, ?, ?, ?, ?, ?, ?)", request.candidate, catalogue_,
             request.work, static_cast<std::int64_t>(request.seed), result.score, result.bound,
             result.microseconds, result.failure)
      .exec();
  ++evaluations_;
}

void RunStore::add_generation(Generation& generation, const std::vector<Survivor>& survivors) {
  size_log();
  generation.era = era().number;
  generation.seconds = seconds_so_far();
  generation.evaluations = evaluations_;
  writer()
      .query("INSERT INTO generations VALUES (?, ?, ?, ?, ?, ?, ?, ?)", generation.number, generation.era,
             generation.seconds, generation.evaluations, generation.leader, generation.training_fitness,
             generation.champion, generation.selection_fitness)
      .exec();
  int rank = 0;
  for (const auto& [candidate, niche, cases, fitness, lead] : survivors) {
    keep_text(candidate);
    writer()
        .query("INSERT INTO survivors VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", generation.number, ++rank,
               candidate, niche, cases, fitness.mean, fitness.low, fitness.high, lead.mean, lead.low,
               lead.high)
        .exec();
  }
}

void RunStore::add_crown(Crown& crown) {
  crown.seconds = seconds_so_far();
  writer()
      .query("INSERT INTO crowns VALUES (?, ?, ?, ?, ?, ?, ?)", crown.candidate, crown.previous, crown.source,
             crown.cases, crown.gain, crown.seconds, evaluations_)
      .exec();
}

std::string RunStore::search_state() const {
  return store().execAndGet("SELECT max(state) FROM search").getString();
}

void RunStore::set_search_state(const std::string& state, CandidateId champion) {
  writer().query("UPDATE search SET state = ?", state).exec();
  writer().query("UPDATE run SET champion = ?", champion).exec();
}

bool RunStore::has_chosen_result() const {
  return store().execAndGet("SELECT result FROM run").getInt64() != 0;
}

void RunStore::set_result(CandidateId id, std::int64_t work) {
  writer().query("UPDATE run SET result = ?, result_work = ?", id, work).exec();
}

bool RunStore::has_written(std::string_view content) const {
  return store().query("SELECT 1 FROM written WHERE hash = ?", detail::hash_of(content)).executeStep();
}

void RunStore::note_written(std::string_view content) {
  writer().query("INSERT OR IGNORE INTO written VALUES (?)", detail::hash_of(content)).exec();
  commit();
}

void RunStore::commit() {
  if (!holds(anchor() / detail::store_file_name)) {
    throw StoreError(store().file().string() +
                     ": the store was removed or replaced while the run went on, so the run stops");
  }
  writer().query("UPDATE run SET seconds = ?, evaluations = ?", seconds_so_far(), evaluations_).exec();
  store().exec("COMMIT");
}

detail::StoreFile& RunStore::writer() {
  if (sqlite3_get_autocommit(store().getHandle()) != 0) store().exec("BEGIN IMMEDIATE");
  return store();
}

double RunStore::seconds_so_far() const {
  return earlier_seconds_ + std::chrono::duration<double>(std::chrono::steady_clock::now() - opened_).count();
}

}  // namespace drover
