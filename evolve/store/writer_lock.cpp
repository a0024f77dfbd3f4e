#include "evolve/store/writer_lock.hpp"

#include <fcntl.h>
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
  if (descriptor_ < 0) throw StoreError(file.string() + ": " + std::strerror(errno));
  struct flock range {};
  range.l_type = F_WRLCK;
  range.l_start = locked_byte;
  range.l_len = 1;
  for (int attempt = 1; fcntl(descriptor_, F_OFD_SETLK, &range) != 0; ++attempt) {
    const bool is_taken = errno == EAGAIN || errno == EACCES;
    if (!is_taken || attempt == lock_attempts) {
      const std::string cause = is_taken ? "another drover evolve is writing this run"
                                         : "cannot be locked: " + std::string(std::strerror(errno));
      close(descriptor_);
      throw StoreError(file.string() + ": " + cause);
    }
    std::this_thread::sleep_for(lock_pause);
  }
}

WriterLock::~WriterLock() { close(descriptor_); }

}  // namespace drover::detail
