#include "evolve/store/writer_lock.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <chrono>
#include <cstring>
#include <thread>

#include "evolve/store/records.hpp"

namespace drover::detail {
namespace {

/// Far from the bytes that SQLite locks. A lock on a range, unlike one on the folder, also holds over NFS.
constexpr off_t locked_byte = off_t{1} << 50;

/// A writer that was just killed may take a moment to die.
constexpr int lock_attempts = 20;
constexpr std::chrono::milliseconds lock_pause{25};

}  // namespace

WriterLock::WriterLock(const std::filesystem::path& file)
    : descriptor_(open(file.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666)) {
  if (descriptor_ < 0 || fstat(descriptor_, &locked_) != 0)
    throw StoreError(file.string() + ": " + std::strerror(errno));
  for (int attempt = 1; !try_lock(file); ++attempt) {
    const int cause = errno;
    const bool is_held = cause == EAGAIN || cause == EACCES;
    if (!is_held || attempt == lock_attempts) {
      close(descriptor_);
      if (is_held) throw StoreError(file.string() + ": another drover evolve is writing this run");
      throw StoreError(file.string() + ": cannot be locked: " + std::strerror(cause));
    }
    std::this_thread::sleep_for(lock_pause);
  }
}

bool WriterLock::try_lock(const std::filesystem::path& file) {
  if (!is_on_folder_) {
    struct flock range {};
    range.l_type = F_WRLCK;
    range.l_start = locked_byte;
    range.l_len = 1;
    if (fcntl(descriptor_, F_OFD_SETLK, &range) == 0) return true;
    if (errno != EINVAL && errno != ENOSYS) return false;
    // WSL 1 has no such locks. SQLite's unlocking would lift an ordinary one, and one on the whole file could
    // stand in SQLite's way.
    close(descriptor_);
    descriptor_ = open(std::filesystem::absolute(file).parent_path().c_str(), O_RDONLY | O_CLOEXEC);
    is_on_folder_ = true;
  }
  return flock(descriptor_, LOCK_EX | LOCK_NB) == 0;
}

bool WriterLock::holds(const std::filesystem::path& file) const {
  struct stat present {};
  return stat(file.c_str(), &present) == 0 && present.st_dev == locked_.st_dev &&
         present.st_ino == locked_.st_ino;
}

WriterLock::~WriterLock() { close(descriptor_); }

}  // namespace drover::detail
