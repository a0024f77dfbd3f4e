#pragma once

#include <filesystem>

// Another process may be writing a store, on a host with which we share neither locks nor memory. So readers
// leave SQLite's protocol alone: they copy the files, and open the copy.
namespace drover::detail {

/// The latest commits are in this file beside the store, while it is written and after a kill.
std::filesystem::path log_of(const std::filesystem::path& store);

/// 0 if there is no such file.
std::uintmax_t size_or_zero(const std::filesystem::path& file);

/// Copies the store and its log as they were after one commit, and returns `copy`. Throws `StoreError`.
std::filesystem::path copy_store(const std::filesystem::path& store, const std::filesystem::path& copy);

}  // namespace drover::detail
