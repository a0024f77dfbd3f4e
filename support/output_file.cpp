#include "support/output_file.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <random>
#include <system_error>

namespace drover {
namespace {

namespace fs = std::filesystem;

/// As /dev/stdout is, behind its link. What the shell has opened there is not ours to replace.
bool is_own_descriptor(const fs::path& file) {
  std::error_code missing;
  return fs::equivalent(file.parent_path(), "/proc/self/fd", missing) && fs::is_symlink(file, missing);
}

/// Like the calls that it makes, it leaves the cause of a failure in `errno`.
bool write_and_close(int descriptor, std::string_view content, const struct stat* replaced = nullptr) {
  if (descriptor < 0) return false;
  while (!content.empty()) {
    const ssize_t count = write(descriptor, content.data(), content.size());
    if (count < 0 && errno != EINTR) break;
    if (count > 0) content.remove_prefix(count);
  }
  if (replaced != nullptr && content.empty()) fchmod(descriptor, replaced->st_mode & ACCESSPERMS);
  const bool is_whole = content.empty() && (replaced == nullptr || fsync(descriptor) == 0);
  return close(descriptor) == 0 && is_whole;
}

bool try_write(const fs::path& file, std::string_view content) {
  if (is_own_descriptor(file)) {
    std::fflush(nullptr);
    return write_and_close(dup(std::stoi(file.filename())), content);
  }
  struct stat present {};
  const bool exists = stat(file.c_str(), &present) == 0;
  if (exists && !S_ISREG(present.st_mode))
    return write_and_close(open(file.c_str(), O_WRONLY | O_CLOEXEC), content);
  if (exists ? access(file.c_str(), W_OK) != 0 : errno != ENOENT) return false;

  std::error_code reported_below;
  fs::create_directories(file.parent_path(), reported_below);
  const fs::path draft = file.parent_path() / fmt::format(".drover-{:08x}", std::random_device()());
  const int descriptor = open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, DEFFILEMODE);
  if (descriptor < 0) return false;
  if (write_and_close(descriptor, content, exists ? &present : nullptr) &&
      std::rename(draft.c_str(), file.c_str()) == 0) {
    return true;
  }
  const int cause = errno;
  unlink(draft.c_str());
  errno = cause;
  return false;
}

}  // namespace

fs::path link_target(fs::path file) {
  constexpr int most_links = 40;
  std::error_code missing;
  for (int links = 0; links < most_links && fs::is_symlink(file, missing) && !is_own_descriptor(file);
       ++links)
    file = file.parent_path() / fs::read_symlink(file);
  return file;
}

void write_file(const fs::path& file, std::string_view content, const fs::path& shown) {
  if (try_write(link_target(file), content)) return;
  const int cause = errno;
  throw std::system_error(cause, std::generic_category(),
                          (shown.empty() ? file : shown).string() + ": cannot be written");
}

}  // namespace drover
