#include "evolve/store/replace_file.hpp"

#include <unistd.h>

#include <cstdio>
#include <cstring>

#include "evolve/store/records.hpp"

namespace drover::detail {
namespace {

bool write_through(const std::string& file, std::string_view content) {
  std::FILE* stream = std::fopen(file.c_str(), "wbe");
  if (stream == nullptr) return false;
  const bool written = std::fwrite(content.data(), 1, content.size(), stream) == content.size() &&
                       std::fflush(stream) == 0 && fsync(fileno(stream)) == 0;
  return std::fclose(stream) == 0 && written;
}

}  // namespace

void replace_file(const std::filesystem::path& file, std::string_view content,
                  const std::filesystem::path& kept) {
  const std::string draft = file.parent_path() / ("." + file.filename().string() + ".draft");
  if (write_through(draft, content) && (kept.empty() || std::rename(file.c_str(), kept.c_str()) == 0) &&
      std::rename(draft.c_str(), file.c_str()) == 0) {
    return;
  }
  const std::string cause = std::strerror(errno);
  unlink(draft.c_str());
  throw StoreError(file.string() + ": " + cause +
                   ". The file was left as it is; the same command tries again");
}

}  // namespace drover::detail
