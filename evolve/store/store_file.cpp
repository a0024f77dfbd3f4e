#include "evolve/store/store_file.hpp"

#include <sqlite3.h>

#include <thread>
#include <utility>

#include "evolve/store/snapshot.hpp"

namespace drover::detail {
namespace {

constexpr int busy_timeout_ms = 2000;
constexpr std::chrono::milliseconds busy_pause{20};

}  // namespace

StoreError store_error(const std::filesystem::path& file, const SQLite::Exception& fault) {
  const int code = fault.getErrorCode();
  if (code == SQLITE_CORRUPT || code == SQLITE_NOTADB) return damaged_store(file, fault.what());
  const bool may_be_full = code == SQLITE_FULL || code == SQLITE_IOERR;
  return StoreError{
      file.string() + ": " + fault.what() +
      (may_be_full ? ". If the disk is full, free some space and repeat the command: what was stored is safe"
                   : "")};
}

StoreError damaged_store(const std::filesystem::path& file, const std::string& detail) {
  return StoreError{file.string() + ": the store is damaged (" + detail +
                    ") and was left as it is. Restore a copy, or start a run in another folder with --from "
                    "and this run's champion.pipeline"};
}

StoreFile::StoreFile(const std::filesystem::path& file, Wait wait)
    : Database(absolute(file).string(), SQLite::OPEN_READWRITE, busy_timeout_ms),
      file_(file),
      wait_(std::move(wait)) {
  const bool has_log = size_or_zero(log_of(file_)) > 0;
  if (!has_log) bytes_without_log_ = size_or_zero(file_);
  keep_log_on_close(has_log);
  if (wait_) sqlite3_busy_handler(getHandle(), on_busy, this);
}

StoreFile::StoreFile(std::filesystem::path file, const std::filesystem::path& copy)
    : Database(copy_store(file, absolute(copy)).string(), SQLite::OPEN_READWRITE),
      file_(std::move(file)),
      is_copy_(true) {
  if (size_or_zero(log_of(copy)) == 0) bytes_without_log_ = size_or_zero(copy);
  keep_log_on_close(true);
  // This opens the log too, after which the copy needs no name.
  exec("PRAGMA locking_mode = EXCLUSIVE; BEGIN; PRAGMA schema_version");
}

void StoreFile::keep_log_on_close(bool keeps) {
  sqlite3_db_config(getHandle(), SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, keeps ? 1 : 0, nullptr);
}

int StoreFile::on_busy(void* store, int attempts) noexcept {
  StoreFile& self = *static_cast<StoreFile*>(store);
  const auto now = std::chrono::steady_clock::now();
  if (attempts == 0) self.waits_since_ = now;
  if (!self.wait_(std::chrono::floor<std::chrono::milliseconds>(now - self.waits_since_))) return 0;
  std::this_thread::sleep_for(busy_pause);
  return 1;
}

void StoreFile::verify() {
  // SQLite takes what is missing of the last page for zeros.
  if (bytes_without_log_ % execAndGet("PRAGMA page_size").getUInt() != 0)
    throw damaged_store(file_, "it is cut short");
  if (const std::string verdict = execAndGet("PRAGMA quick_check(1)").getString(); verdict != "ok")
    throw damaged_store(file_, verdict.substr(verdict.rfind('\n') + 1));
  if (!is_copy_) keep_log_on_close(false);
}

}  // namespace drover::detail
