#include "evolve/store/schema.hpp"

#include <string>

#include "evolve/store/store_file.hpp"

namespace drover::detail {
namespace {

constexpr int application_id = 0x44525652;  // "DRVR"

constexpr const char* tables_of_format_1 = R"(
CREATE TABLE run (
  rng_seed INTEGER NOT NULL, population INTEGER NOT NULL, from_scratch INTEGER NOT NULL,
  work_is_given INTEGER NOT NULL, seconds REAL NOT NULL DEFAULT 0, evaluations INTEGER NOT NULL DEFAULT 0,
  champion INTEGER NOT NULL DEFAULT 0);
CREATE TABLE search (state TEXT NOT NULL);
CREATE TABLE catalogues (id INTEGER PRIMARY KEY, fingerprint TEXT NOT NULL UNIQUE);
CREATE TABLE eras (number INTEGER PRIMARY KEY, catalogue INTEGER NOT NULL, work INTEGER NOT NULL);
CREATE TABLE candidates (
  id INTEGER PRIMARY KEY, hash INTEGER NOT NULL, size INTEGER NOT NULL, origin TEXT NOT NULL,
  parent INTEGER NOT NULL, other_parent INTEGER NOT NULL, generation INTEGER NOT NULL, pipeline TEXT NOT NULL);
CREATE INDEX candidates_by_hash ON candidates (hash);
CREATE TABLE evaluations (
  candidate INTEGER NOT NULL, catalogue INTEGER NOT NULL, work INTEGER NOT NULL, seed INTEGER NOT NULL,
  score INTEGER NOT NULL, bound INTEGER NOT NULL, microseconds INTEGER NOT NULL, failure TEXT NOT NULL,
  PRIMARY KEY (candidate, catalogue, work, seed)) WITHOUT ROWID;
CREATE INDEX failures ON evaluations (candidate) WHERE failure <> '';
CREATE TABLE generations (
  number INTEGER PRIMARY KEY, era INTEGER NOT NULL, seconds REAL NOT NULL, evaluations INTEGER NOT NULL,
  leader INTEGER NOT NULL, training_fitness REAL NOT NULL, champion INTEGER NOT NULL,
  selection_fitness REAL NOT NULL);
CREATE TABLE survivors (
  generation INTEGER NOT NULL, rank INTEGER NOT NULL, candidate INTEGER NOT NULL, niche TEXT NOT NULL,
  cases INTEGER NOT NULL, fitness REAL NOT NULL, fitness_low REAL NOT NULL, fitness_high REAL NOT NULL,
  lead REAL NOT NULL, lead_low REAL NOT NULL, lead_high REAL NOT NULL,
  PRIMARY KEY (generation, rank)) WITHOUT ROWID;
CREATE TABLE tests (
  era INTEGER NOT NULL, champion INTEGER NOT NULL, start INTEGER NOT NULL, cases INTEGER NOT NULL,
  failures INTEGER NOT NULL, score REAL NOT NULL, score_low REAL NOT NULL, score_high REAL NOT NULL,
  start_score REAL NOT NULL, bound REAL NOT NULL, gain REAL NOT NULL, gain_low REAL NOT NULL,
  gain_high REAL NOT NULL, PRIMARY KEY (era, champion)) WITHOUT ROWID;
)";

/// Some stores of format 1 have these already.
constexpr const char* step_to_format_2 = R"(
CREATE TABLE IF NOT EXISTS choices (option TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID;
CREATE TABLE IF NOT EXISTS inputs (
  id INTEGER PRIMARY KEY, name TEXT NOT NULL, purpose TEXT NOT NULL, instance TEXT NOT NULL);
CREATE TABLE IF NOT EXISTS written (hash INTEGER PRIMARY KEY);
)";

constexpr const char* step_to_format_3 = R"(
ALTER TABLE run ADD result INTEGER NOT NULL DEFAULT 0;
ALTER TABLE run ADD result_work INTEGER NOT NULL DEFAULT 0;
CREATE TABLE inherited (hash INTEGER PRIMARY KEY);
INSERT INTO choices SELECT 'fine', 'yes' FROM search WHERE state LIKE '%"is_fine":true%';
UPDATE search SET state = '';
ALTER TABLE candidates ADD delta BLOB;
CREATE TABLE crowns (
  candidate INTEGER NOT NULL, previous INTEGER NOT NULL, source TEXT NOT NULL, cases INTEGER NOT NULL,
  gain REAL NOT NULL, seconds REAL NOT NULL, evaluations INTEGER NOT NULL);
)";

constexpr const char* step_to_format_4 = R"(
UPDATE search SET state = '';
CREATE TABLE programs (
  era INTEGER PRIMARY KEY, file TEXT NOT NULL, source TEXT NOT NULL, compile TEXT NOT NULL, judge TEXT NOT NULL,
  command TEXT NOT NULL, maximize INTEGER NOT NULL, microseconds INTEGER NOT NULL, survey TEXT NOT NULL);
)";

/// The tuner counts in other units, and the catalogue has other neighbours. Both start again from the
/// champion.
constexpr const char* step_to_format_5 = R"(
UPDATE search SET state = json_set(
  state, '$.failed', json_array(), '$.luck', json_object('square', 0, 'samples', 0),
  '$.catalogue.offered', '', '$.catalogue.records', json_object(),
  '$.catalogue.first_ticket', json_extract(state, '$.catalogue.first_ticket') + (1 << 32),
  '$.tuner.numbers', json_object(), '$.tuner.seed', 0,
  '$.tuner.probes', -json_extract(state, '$.tuner.in_flight'), '$.tuner.probes_at_offer', 0,
  '$.tuner.levels', json_array(), '$.tuner.level_noise', json_object('square', 0, 'samples', 0))
WHERE json_valid(state);
)";

}  // namespace

int format_of(StoreFile& store) {
  if (store.execAndGet("SELECT count(*) FROM sqlite_master").getInt() == 0) return 0;
  const std::string file = store.file().string();
  const int format = store.execAndGet("PRAGMA user_version").getInt();
  if (store.execAndGet("PRAGMA application_id").getInt() != application_id || format < 1)
    throw StoreError(file + ": this database is not a run's store");
  if (format > store_format) {
    throw StoreError(file + ": the store has format " + std::to_string(format) + " and this drover knows " +
                     std::to_string(store_format) + "; open it with a newer drover");
  }
  return format;
}

void upgrade(StoreFile& store, int format) {
  if (format == store_format) return;
  if (format < 1) store.exec(tables_of_format_1);
  if (format < 2) store.exec(step_to_format_2);
  if (format < 3) store.exec(step_to_format_3);
  if (format < 4) store.exec(step_to_format_4);
  if (format < 5) store.exec(step_to_format_5);
  store.exec("PRAGMA application_id = " + std::to_string(application_id));
  store.exec("PRAGMA user_version = " + std::to_string(store_format));
}

}  // namespace drover::detail
