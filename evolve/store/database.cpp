#include "evolve/store/database.hpp"

#include <sqlite3.h>
#include <unistd.h>

#include <utility>

#include "evolve/store/records.hpp"

namespace drover::detail {
namespace {

constexpr int busy_timeout_ms = 2000;

/// SQLite reads a store through a log beside it. Where there is none and none can be made, nobody writes.
bool is_frozen(const std::filesystem::path& file) {
  const std::filesystem::path folder = std::filesystem::absolute(file).parent_path();
  return access(folder.c_str(), W_OK) != 0 && !std::filesystem::exists(file.string() + "-wal");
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

Database::Database(std::filesystem::path file, Access access) : file_(std::move(file)) {
  const bool reads = access == Access::read;
  const std::string uri = uri_of(file_) + (reads && is_frozen(file_) ? "?immutable=1" : "");
  // A connection that is opened read-only cannot remove the log files when it is the last to close.
  const int flags = SQLITE_OPEN_READWRITE | SQLITE_OPEN_URI;
  sqlite3* connection = nullptr;
  const int status = sqlite3_open_v2(uri.c_str(), &connection, flags, nullptr);
  connection_.reset(connection);
  check(status);
  sqlite3_busy_timeout(connection, busy_timeout_ms);
  if (reads) run_script("PRAGMA query_only = ON");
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
