#include "evolve/store/run_view.hpp"

#include <algorithm>
#include <utility>

#include "evolve/store/schema.hpp"
#include "evolve/store/store_file.hpp"
#include "evolve/store/text_delta.hpp"
#include "support/scratch_folder.hpp"
#include "support/shell_word.hpp"

namespace drover {
namespace {

using detail::StoreFile;

/// The copy loses its name as soon as SQLite has opened it, so that a reader that is killed leaves nothing.
std::unique_ptr<StoreFile> open_snapshot(const std::filesystem::path& folder) {
  const std::filesystem::path file = folder / detail::store_file_name;
  if (!is_run_folder(folder))
    throw StoreError(folder.string() + ": not a run folder: it has no " + file.filename().string());
  try {
    std::unique_ptr<StoreFile> store;
    {
      const ScratchFolder scratch;
      store = std::make_unique<StoreFile>(file, scratch.path() / "copy");
      const int format = detail::format_of(*store);
      if (format == 0) throw StoreError(file.string() + ": the store is empty");
      detail::upgrade(*store, format);
    }
    store->verify();
    return store;
  } catch (const SQLite::Exception& fault) {
    throw detail::store_error(file, fault);
  } catch (const std::system_error& error) {
    throw StoreError(file.string() + ": is read through a temporary copy, which cannot be made (" +
                     error.code().message() + "); set TMPDIR to a folder that you may write");
  }
}

/// Each row fills the members of a `Record` in their order.
template <class Record, int Columns>
std::vector<Record> records_of(SQLite::Statement row) {
  std::vector<Record> records;
  while (row.executeStep()) records.push_back(row.getColumns<Record, Columns>());
  return records;
}

std::vector<Evaluation> read_evaluations(StoreFile& store, const std::string& clauses,
                                         const auto&... values) {
  SQLite::Statement row = store.query(
      "SELECT score, bound, microseconds, failure, fingerprint, candidate, work, seed "
      "FROM evaluations JOIN catalogues ON id = catalogue " +
          clauses,
      values...);
  std::vector<Evaluation> evaluations;
  while (row.executeStep()) {
    const auto seed = static_cast<std::uint64_t>(row.getColumn(7).getInt64());
    evaluations.push_back({{row.getColumn(5).getInt64(), row.getColumn(6).getInt64(), seed},
                           row.getColumns<Result, 4>(),
                           row.getColumn(4).getString()});
  }
  return evaluations;
}

}  // namespace

bool is_run_folder(const std::filesystem::path& folder) {
  std::error_code unreadable;
  return std::filesystem::is_regular_file(folder / detail::store_file_name, unreadable);
}

std::string reproduce_command(const std::filesystem::path& folder, const Request& request,
                              const std::string& program, const ChosenCases& cases) {
  // A bare dash would begin an option.
  const std::string run = (folder.string().starts_with('-') ? "./" : "") + folder.string();
  return program + " replay --pipeline " + shell_word(run + ":" + std::to_string(request.candidate)) + " " +
         cases.replay_options(request.seed) + " --work " + std::to_string(request.work);
}

RunView::RunView(const std::filesystem::path& folder) : RunView(open_snapshot(folder)) {}
RunView::RunView(std::unique_ptr<StoreFile> store) : store_(std::move(store)) {}
RunView::RunView(RunView&&) noexcept = default;
RunView::~RunView() = default;

void RunView::fail_as_damaged(const std::string& detail) const {
  throw detail::damaged_store(store_->file(), detail);
}

Era RunView::era() const {
  SQLite::Statement row = store_->query(
      "SELECT number, fingerprint, work FROM eras JOIN catalogues ON id = catalogue ORDER BY number DESC");
  if (!row.executeStep()) fail_as_damaged("it has no era");
  return row.getColumns<Era, 3>();
}

double RunView::seconds() const { return store_->execAndGet("SELECT total(seconds) FROM run"); }

double RunView::processor_seconds() const {
  return store_->execAndGet("SELECT total(microseconds) / 1e6 FROM evaluations");
}

std::vector<double> RunView::processor_seconds_by_generation() const {
  std::vector<double> spent;
  double sum = 0;
  std::int64_t counted = 0;
  for (auto row = store_->query("SELECT work, evaluations FROM generations JOIN eras ON eras.number = era "
                                "ORDER BY generations.number");
       row.executeStep();) {
    const std::int64_t earlier = std::exchange(counted, row.getColumn(1).getInt64());
    spent.push_back(sum += row.getColumn(0).getDouble() * static_cast<double>(counted - earlier));
  }
  sum += static_cast<double>(era().work) * static_cast<double>(evaluation_count() - counted);
  const double scale = processor_seconds() / std::max(1.0, sum);
  for (double& seconds : spent) seconds *= scale;
  return spent;
}

std::int64_t RunView::evaluation_count() const {
  return store_->execAndGet("SELECT max(evaluations) FROM run");
}

std::int64_t RunView::candidate_count() const { return store_->execAndGet("SELECT max(id) FROM candidates"); }

std::optional<Candidate> RunView::candidate(CandidateId id) const {
  SQLite::Statement row = store_->query(
      "SELECT id, pipeline, size, origin, parent, other_parent, generation, delta FROM candidates WHERE id = "
      "?",
      id);
  if (!row.executeStep()) return std::nullopt;
  auto found = row.getColumns<Candidate, 7>();
  if (!found.pipeline.empty()) return found;
  try {
    const std::optional<Candidate> parent = candidate(found.parent < id ? found.parent : 0);
    found.pipeline = detail::with_delta(parent ? parent->pipeline : "", row.getColumn("delta").getString());
  } catch (const std::logic_error&) {
    fail_as_damaged("candidate " + std::to_string(id) + " cannot be read");
  }
  return found;
}

std::optional<Candidate> RunView::champion() const {
  return candidate(store_->execAndGet("SELECT max(champion) FROM run"));
}

/// The files of a store from before format 3 hold its champion, until a call chooses a result.
std::optional<Candidate> RunView::result() const {
  return candidate(store_->execAndGet("SELECT max(iif(result, result, champion)) FROM run"));
}

std::int64_t RunView::result_work() const {
  return store_->execAndGet("SELECT iif(result, result_work, work) FROM run, eras ORDER BY number DESC");
}

std::optional<Candidate> RunView::tested() const {
  return program() && result_work() > 0 ? result() : champion();
}

std::vector<CandidateId> RunView::starts() const {
  return records_of<CandidateId, 1>(
      store_->query("SELECT id FROM candidates WHERE origin = 'start' AND parent = 0"));
}

Candidate RunView::start_of(Candidate champion) const {
  if (const std::optional<TestFigure> figure = test_figure())
    return candidate(figure->start).value_or(champion);
  while (const std::optional<Candidate> parent =
             candidate(champion.parent < champion.id ? champion.parent : 0))
    champion = *parent;
  return champion;
}

std::vector<Evaluation> RunView::evaluations(CandidateId id) const {
  return read_evaluations(*store_, "WHERE candidate = ? ORDER BY catalogue DESC, work DESC, seed", id);
}

std::vector<Evaluation> RunView::full_evaluations(CandidateId id) const {
  const Era present = era();
  return read_evaluations(*store_, "WHERE candidate = ? AND fingerprint = ? AND work = ? ORDER BY seed", id,
                          present.catalogue, present.work);
}

std::vector<Evaluation> RunView::failures() const {
  std::vector<Evaluation> failed =
      read_evaluations(*store_, "WHERE failure <> '' ORDER BY candidate DESC, catalogue DESC, work, seed");
  const auto same_candidate = [](const Evaluation& a, const Evaluation& b) {
    return a.request.candidate == b.request.candidate;
  };
  failed.erase(std::unique(failed.begin(), failed.end(), same_candidate), failed.end());
  return failed;
}

bool RunView::has_failed(CandidateId id) const {
  return !read_evaluations(*store_,
                           "WHERE failure <> '' AND fingerprint = ?1 AND candidate IN "
                           "(?2, (SELECT parent FROM candidates WHERE id = ?2 AND origin = 'start')) LIMIT 1",
                           era().catalogue, id)
              .empty();
}

std::vector<Generation> RunView::history() const {
  return records_of<Generation, 8>(store_->query("SELECT * FROM generations ORDER BY number"));
}

std::vector<Crown> RunView::crowns() const {
  return records_of<Crown, 6>(store_->query("SELECT * FROM crowns"));
}

std::vector<Survivor> RunView::survivors() const {
  return records_of<Survivor, 9>(store_->query(
      "SELECT candidate, niche, cases, fitness, fitness_low, fitness_high, lead, lead_low, lead_high "
      "FROM survivors WHERE generation = (SELECT max(number) FROM generations) ORDER BY rank"));
}

}  // namespace drover
