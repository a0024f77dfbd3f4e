#include "evolve/store/snapshot.hpp"

#include <SQLiteCpp/Database.h>
#include <sqlite3.h>

#include <chrono>
#include <cstring>
#include <fstream>
#include <vector>

#include "evolve/store/records.hpp"

namespace drover::detail {
namespace {

constexpr std::size_t log_header_size = 32;
constexpr std::int64_t bytes_per_read = 1 << 16;
constexpr std::chrono::seconds longest_chase{60};

/// Pages reach the store only from its log, and the log's header changes before any of them is overwritten.
/// So while this stays the same, a copy of the store is made whole by a later copy of the log.
std::string epoch_of(const std::filesystem::path& store) {
  std::string header(log_header_size, '\0');
  if (std::ifstream(log_of(store), std::ios::binary).read(header.data(), log_header_size)) return header;
  std::error_code gone;
  return std::to_string(std::filesystem::last_write_time(store, gone).time_since_epoch().count());
}

/// Through SQLite, since to close the file ourselves would lift the locks of a writer in this process.
void copy_pages(const std::filesystem::path& store, std::ostream& copy) {
  const SQLite::Database source(absolute(store).string(), SQLite::OPEN_READONLY);
  sqlite3_file* file = nullptr;
  source.check(
      sqlite3_file_control(source.getHandle(), "main", SQLITE_FCNTL_FILE_POINTER, static_cast<void*>(&file)));
  sqlite3_int64 size = 0;
  int status = file->pMethods->xFileSize(file, &size);
  std::vector<char> bytes(bytes_per_read);
  for (std::int64_t done = 0; status == SQLITE_OK && done < size; done += bytes_per_read) {
    const auto count = static_cast<int>(std::min<std::int64_t>(bytes_per_read, size - done));
    status = file->pMethods->xRead(file, bytes.data(), count, done);
    copy.write(bytes.data(), count);
  }
  if (status != SQLITE_OK) throw StoreError(store.string() + ": " + sqlite3_errstr(status));
}

void copy_log(const std::filesystem::path& log, std::ostream& copy) {
  std::ifstream source(log, std::ios::binary);
  if (!source && errno != ENOENT) throw StoreError(log.string() + ": " + std::strerror(errno));
  std::vector<char> bytes(bytes_per_read);
  while (source.read(bytes.data(), bytes_per_read).gcount() > 0) copy.write(bytes.data(), source.gcount());
}

}  // namespace

std::filesystem::path log_of(const std::filesystem::path& store) {
  std::error_code no_link;
  const bool is_link = std::filesystem::is_symlink(store, no_link);
  return (is_link ? std::filesystem::weakly_canonical(store, no_link) : store).string() + "-wal";
}

std::uintmax_t size_or_zero(const std::filesystem::path& file) {
  std::error_code missing;
  const std::uintmax_t size = std::filesystem::file_size(file, missing);
  return missing ? 0 : size;
}

std::filesystem::path copy_store(const std::filesystem::path& store, const std::filesystem::path& copy) {
  const auto start = std::chrono::steady_clock::now();
  while (std::chrono::steady_clock::now() - start < longest_chase) {
    const std::string epoch = epoch_of(store);
    std::ofstream pages(copy, std::ios::binary);
    std::ofstream log(log_of(copy), std::ios::binary);
    copy_pages(store, pages);
    copy_log(log_of(store), log);
    if (!pages.flush() || !log.flush()) {
      throw StoreError(
          store.string() + ": " + copy.parent_path().string() +
          " has no room for a copy. A run is read through one in TMPDIR, which may name another folder");
    }
    if (epoch_of(store) == epoch) return copy;
  }
  throw StoreError(store.string() + ": changes faster than it can be read from here; try a nearer host");
}

}  // namespace drover::detail
