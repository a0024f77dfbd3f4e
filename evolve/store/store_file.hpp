#pragma once

#include <SQLiteCpp/SQLiteCpp.h>
#include <SQLiteCpp/VariadicBind.h>

#include <chrono>
#include <filesystem>
#include <functional>
#include <string>

#include "evolve/store/records.hpp"

namespace drover::detail {

/// What SQLite's complaint means to the owner of the store.
StoreError store_error(const std::filesystem::path& file, const SQLite::Exception& fault);
StoreError damaged_store(const std::filesystem::path& file, const std::string& detail);

/// A connection to a run's store that harms neither a damaged file nor another process that writes it.
class StoreFile : public SQLite::Database {
 public:
  /// Called many times a second while another program's lock is in the way, with the time so far. If it
  /// returns false, the statement fails with SQLITE_BUSY.
  using Wait = std::function<bool(std::chrono::milliseconds)>;

  /// To write. Without `wait`, a lock of more than two seconds is an error.
  explicit StoreFile(const std::filesystem::path& file, Wait wait = nullptr);
  /// To read a private copy of this moment, made at `copy`. Nothing is locked or changed beside the file.
  StoreFile(std::filesystem::path file, const std::filesystem::path& copy);
  StoreFile(StoreFile&&) = delete;

  template <class... Values>
  SQLite::Statement query(const std::string& sql, const Values&... values) {
    SQLite::Statement statement(*this, sql);
    if constexpr (sizeof...(values) > 0) SQLite::bind(statement, values...);
    return statement;
  }

  const std::filesystem::path& file() const { return file_; }

  /// Throws if any page is damaged or cut short. Until it has passed, closing leaves an old log as it is.
  void verify();

 private:
  void keep_log_on_close(bool keeps);
  static int on_busy(void* store, int attempts) noexcept;

  std::filesystem::path file_;
  std::uintmax_t bytes_without_log_ = 0;  ///< The file's size when it was opened, or 0 if it had a log.
  bool is_copy_ = false;
  Wait wait_;
  std::chrono::steady_clock::time_point waits_since_;
};

}  // namespace drover::detail
