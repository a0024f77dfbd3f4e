#pragma once

#include <filesystem>
#include <string_view>

namespace drover {

/// A folder that is known by its identity. If it is moved, writes follow it, and never reach whatever takes
/// its name.
class HeldFolder {
 public:
  /// Makes the folder if need be. Throws `std::system_error`.
  explicit HeldFolder(std::filesystem::path name);
  HeldFolder(const HeldFolder&) = delete;
  HeldFolder& operator=(const HeldFolder&) = delete;
  ~HeldFolder();

  /// Leads into the folder wherever it is, but only in this process: not for messages.
  std::filesystem::path anchor() const;
  /// For users: the name that it was opened by, or its new one after a move.
  std::filesystem::path name() const;
  /// Throws if the folder has been removed.
  void check() const;
  /// `write_file`, for a path within the folder.
  void write(const std::filesystem::path& file, std::string_view content) const;

 private:
  std::filesystem::path first_name_;
  int descriptor_ = -1;
};

}  // namespace drover
