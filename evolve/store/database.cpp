#include "evolve/store/database.hpp"

#include <sqlite3.h>

#include <thread>
#include <utility>

#include "evolve/store/records.hpp"
#include "evolve/store/snapshot.hpp"
#include "support/scratch_folder.hpp"

namespace drover::detail {
namespace {

constexpr int busy_timeout_ms = 2000;
constexpr std::chrono::milliseconds busy_pause{20};

ScratchFolder folder_for_copy(const std::filesystem::path& file) {
  try {
    return ScratchFolder();
  } catch (const std::system_error& error) {
    throw StoreError(file.string() + ": is read through a temporary copy, which cannot be made (" +
                     error.code().message() + "); set TMPDIR to a folder that you may write");
  }
}

std::string uri_of(const std::filesystem::path& file) {
  std::string uri = "file://";
  for (const char letter : std::filesystem::absolute(file).string()) {
    uri += letter == '%' ? "%25" : letter == '?' ? "%3f" : letter == '#' ? "%23" : std::string(1, letter);
  }
  return uri;
}

}  // namespace

void Rows::Reset::operator()(sqlite3_stmt* statement) const { sqlite3_reset(statement); }

bool Rows::next() {
  column_ = 0;
  const int status = sqlite3_step(statement_.get());
  if (status != SQLITE_ROW && status != SQLITE_DONE) database_->check(status);
  return status == SQLITE_ROW;
}

void Rows::bind_integer(int place, std::int64_t value) {
  database_->check(sqlite3_bind_int64(statement_.get(), place, value));
}

void Rows::bind(int place, double value) {
  database_->check(sqlite3_bind_double(statement_.get(), place, value));
}

void Rows::bind(int place, std::string_view text) {
  database_->check(sqlite3_bind_text64(statement_.get(), place, text.empty() ? "" : text.data(), text.size(),
                                       SQLITE_TRANSIENT, SQLITE_UTF8));  // NOLINT(performance-no-int-to-ptr)
}

std::int64_t Rows::read_integer() { return sqlite3_column_int64(statement_.get(), column_++); }

void Rows::read_one(double& value) { value = sqlite3_column_double(statement_.get(), column_++); }

void Rows::read_one(std::string& text) {
  const unsigned char* bytes = sqlite3_column_text(statement_.get(), column_++);
  text = bytes == nullptr ? "" : reinterpret_cast<const char*>(bytes);
}

void Database::Close::operator()(sqlite3* connection) const { sqlite3_close(connection); }

Database::Database(std::filesystem::path file, Access access, Wait wait)
    : file_(std::move(file)), wait_(std::move(wait)), is_copy_(access == Access::read) {
  if (access == Access::bytes) {
    connect(uri_of(file_) + "?immutable=1", SQLITE_OPEN_READONLY);
  } else if (access == Access::read) {
    open_copy();
  } else {
    connect(uri_of(file_), SQLITE_OPEN_READWRITE);
    const bool has_log = size_or_zero(log_of(file_)) > 0;
    if (!has_log) bytes_without_log_ = size_or_zero(file_);
    keep_log_on_close(has_log);
    if (wait_) sqlite3_busy_handler(connection_.get(), on_busy, this);
  }
}

void Database::connect(const std::string& uri, int flags) {
  sqlite3* connection = nullptr;
  const int status = sqlite3_open_v2(uri.c_str(), &connection, flags | SQLITE_OPEN_URI, nullptr);
  connection_.reset(connection);
  check(status);
  sqlite3_busy_timeout(connection, busy_timeout_ms);
}

/// The copy loses its name as soon as SQLite has opened it, so that a reader that is killed leaves nothing.
void Database::open_copy() {
  const ScratchFolder scratch = folder_for_copy(file_);
  const std::filesystem::path copy = scratch.path() / "copy";
  copy_store(file_, copy);
  if (size_or_zero(log_of(copy)) == 0) bytes_without_log_ = size_or_zero(copy);
  connect(uri_of(copy), SQLITE_OPEN_READWRITE);
  keep_log_on_close(true);
  run_script("PRAGMA locking_mode = EXCLUSIVE; PRAGMA query_only = ON; BEGIN; PRAGMA schema_version");
}

void Database::keep_log_on_close(bool keeps) {
  sqlite3_db_config(connection_.get(), SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, keeps ? 1 : 0, nullptr);
}

int Database::on_busy(void* database, int attempts) noexcept {
  Database& self = *static_cast<Database*>(database);
  if (attempts == 0) self.waits_since_ = std::chrono::steady_clock::now();
  try {
    self.wait_(
        std::chrono::floor<std::chrono::milliseconds>(std::chrono::steady_clock::now() - self.waits_since_));
  } catch (...) {
    self.given_up_ = std::current_exception();
    return 0;
  }
  std::this_thread::sleep_for(busy_pause);
  return 1;
}

sqlite3_file* Database::raw_file() const {
  sqlite3_file* file = nullptr;
  check(
      sqlite3_file_control(connection_.get(), "main", SQLITE_FCNTL_FILE_POINTER, static_cast<void*>(&file)));
  return file;
}

void Database::verify() {
  // SQLite takes what is missing of the last page for zeros.
  if (bytes_without_log_ % value<std::uintmax_t>("PRAGMA page_size") != 0) fail_as_damaged("it is cut short");
  if (const auto verdict = value<std::string>("PRAGMA quick_check(1)"); verdict != "ok")
    fail_as_damaged(verdict.substr(verdict.rfind('\n') + 1));
  if (!is_copy_) keep_log_on_close(false);
}

Database::~Database() {
  for (const auto& [sql, statement] : statements_) sqlite3_finalize(statement);
}

void Database::run_script(const char* sql) {
  check(sqlite3_exec(connection_.get(), sql, nullptr, nullptr, nullptr));
}

bool Database::in_transaction() const { return sqlite3_get_autocommit(connection_.get()) == 0; }

void Database::check(int status) const {
  if (status == SQLITE_OK) return;
  if (given_up_) std::rethrow_exception(std::exchange(given_up_, nullptr));
  const std::string cause = sqlite3_errmsg(connection_.get());
  if (status == SQLITE_CORRUPT || status == SQLITE_NOTADB) fail_as_damaged(cause);
  if (status == SQLITE_FULL || status == SQLITE_IOERR) {
    throw StoreError(
        file_.string() + ": " + cause +
        ". If the disk is full, free some space and repeat the command: what was stored is safe");
  }
  throw StoreError(file_.string() + ": " + cause);
}

void Database::fail_as_damaged(const std::string& detail) const {
  throw StoreError(file_.string() + ": the store is damaged (" + detail +
                   ") and was left as it is. Restore a copy, or start a run in another folder with --from "
                   "and this run's champion.pipeline");
}

sqlite3_stmt* Database::prepare(std::string_view sql) {
  if (const auto found = statements_.find(sql); found != statements_.end()) return found->second;
  sqlite3_stmt* statement = nullptr;
  check(sqlite3_prepare_v2(connection_.get(), sql.data(), static_cast<int>(sql.size()), &statement, nullptr));
  statements_.emplace(sql, statement);
  return statement;
}

}  // namespace drover::detail
