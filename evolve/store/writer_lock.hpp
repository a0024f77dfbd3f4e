#pragma once

#include <sys/stat.h>

#include <filesystem>

namespace drover::detail {

/// Keeps other writers from a file, which it creates if need be. The system lifts the lock when the process
/// dies, so none is ever stale.
class WriterLock {
 public:
  /// Throws `StoreError` if another writer has it.
  explicit WriterLock(const std::filesystem::path& file);
  WriterLock(const WriterLock&) = delete;
  WriterLock& operator=(const WriterLock&) = delete;
  ~WriterLock();

  /// Whether the path leads to the very file that was locked.
  bool holds(const std::filesystem::path& file) const;

 private:
  bool try_lock(const std::filesystem::path& file);

  int descriptor_;
  struct stat locked_ {};
  bool is_on_folder_ = false;
};

}  // namespace drover::detail
