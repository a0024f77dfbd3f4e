#pragma once

#include <chrono>
#include <concepts>
#include <cstdint>
#include <exception>
#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <string_view>

struct sqlite3;
struct sqlite3_file;
struct sqlite3_stmt;

namespace drover::detail {

class Database;

/// A running query. `while (rows.next()) rows.read(a, b);`
class Rows {
 public:
  Rows(const Database& database, sqlite3_stmt* statement) : database_(&database), statement_(statement) {}

  bool next();

  /// Reads the next columns of the present row.
  template <class... Values>
  void read(Values&... values) {
    (read_one(values), ...);
  }

  void bind(int place, std::integral auto value) { bind_integer(place, static_cast<std::int64_t>(value)); }
  void bind(int place, double value);
  void bind(int place, std::string_view text);

 private:
  struct Reset {
    void operator()(sqlite3_stmt* statement) const;
  };

  template <std::integral Integer>
  void read_one(Integer& value) {
    value = static_cast<Integer>(read_integer());
  }
  void read_one(double& value);
  void read_one(std::string& text);
  std::int64_t read_integer();
  void bind_integer(int place, std::int64_t value);

  const Database* database_;
  std::unique_ptr<sqlite3_stmt, Reset> statement_;
  int column_ = 0;
};

/// An SQLite connection that keeps its prepared statements and reports faults as `StoreError`.
class Database {
 public:
  enum class Access : std::uint8_t {
    read,  ///< A private copy of this moment. Nothing is locked, made or changed beside the file.
    write,
    bytes,  ///< Only for `raw_file`.
  };

  /// Called many times a second while another program's lock is in the way, with the time so far. It may
  /// throw to give up. Without one, a lock of more than two seconds is an error.
  using Wait = std::function<void(std::chrono::milliseconds)>;

  Database(std::filesystem::path file, Access access, Wait wait = nullptr);
  Database(const Database&) = delete;
  Database& operator=(const Database&) = delete;
  ~Database();

  /// One statement text serves one `Rows` at a time.
  template <class... Values>
  Rows query(std::string_view sql, const Values&... values) {
    Rows rows(*this, prepare(sql));
    [[maybe_unused]] int place = 0;
    (rows.bind(++place, values), ...);
    return rows;
  }

  template <class... Values>
  void execute(std::string_view sql, const Values&... values) {
    query(sql, values...).next();
  }

  /// The first column of the first row, or an empty value if there is no row.
  template <class Value, class... Values>
  Value value(std::string_view sql, const Values&... values) {
    Value result{};
    if (Rows rows = query(sql, values...); rows.next()) rows.read(result);
    return result;
  }

  void run_script(const char* sql);
  bool in_transaction() const;
  const std::filesystem::path& file() const { return file_; }

  sqlite3_file* raw_file() const;

  /// Throws if any page is damaged or cut short. Until it has passed, closing leaves an old log as it is.
  void verify();

  /// Throws unless `status` is SQLITE_OK.
  void check(int status) const;

  [[noreturn]] void fail_as_damaged(const std::string& detail) const;

 private:
  struct Close {
    void operator()(sqlite3* connection) const;
  };

  void connect(const std::string& uri, int flags);
  void open_copy();
  void keep_log_on_close(bool keeps);
  static int on_busy(void* database, int attempts) noexcept;
  sqlite3_stmt* prepare(std::string_view sql);

  std::filesystem::path file_;
  std::uintmax_t bytes_without_log_ = 0;  ///< The file's size when it was opened, or 0 if it had a log.
  Wait wait_;
  std::chrono::steady_clock::time_point waits_since_;
  mutable std::exception_ptr given_up_;  ///< What `wait_` threw, on its way past SQLite.
  bool is_copy_ = false;
  std::unique_ptr<sqlite3, Close> connection_;
  std::map<std::string, sqlite3_stmt*, std::less<>> statements_;
};

}  // namespace drover::detail
