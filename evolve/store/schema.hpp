#pragma once

#include <string_view>

namespace drover::detail {

class StoreFile;

inline constexpr std::string_view store_file_name = "run.sqlite";
/// Raise it when a table or the meaning of the search state changes, and add a step to `upgrade`.
inline constexpr int store_format = 5;

/// 0 for a file without tables. Throws if it is another program's, or of a newer format.
int format_of(StoreFile& store);

/// Brings a store from that format to the present one, within the caller's transaction.
void upgrade(StoreFile& store, int format);

}  // namespace drover::detail
