#include "support/held_folder.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>
#include <utility>

#include "support/output_file.hpp"

namespace drover {

HeldFolder::HeldFolder(std::filesystem::path name) : first_name_(std::move(name)) {
  std::error_code error;
  std::filesystem::create_directories(first_name_, error);
  descriptor_ = open(first_name_.c_str(), O_PATH | O_DIRECTORY | O_CLOEXEC);
  if (descriptor_ >= 0) return;
  if (!error) error = {errno, std::generic_category()};
  throw std::system_error(error, first_name_.string() + ": cannot be used as a folder");
}

HeldFolder::~HeldFolder() { close(descriptor_); }

std::filesystem::path HeldFolder::anchor() const { return "/proc/self/fd/" + std::to_string(descriptor_); }

std::filesystem::path HeldFolder::name() const {
  std::error_code gone;
  if (std::filesystem::equivalent(first_name_, anchor(), gone)) return first_name_;
  const std::filesystem::path present = std::filesystem::read_symlink(anchor(), gone);
  return std::filesystem::equivalent(present, anchor(), gone) ? present : first_name_;
}

void HeldFolder::check() const {
  struct stat status {};
  if (fstat(descriptor_, &status) != 0 || status.st_nlink == 0)
    throw std::runtime_error(first_name_.string() + ": the folder was removed while it was in use");
}

void HeldFolder::write(const std::filesystem::path& file, std::string_view content) const {
  try {
    write_file(anchor() / file, content, name() / file);
  } catch (const std::system_error&) {
    check();
    throw;
  }
}

}  // namespace drover
