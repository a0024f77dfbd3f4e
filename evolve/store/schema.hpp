#pragma once

#include <string_view>

#include "evolve/store/database.hpp"

namespace drover::detail {

inline constexpr std::string_view store_file_name = "run.sqlite";

/// Raise it when a table or the meaning of the search state changes.
inline constexpr int store_format = 1;

/// False for a file without tables. Throws if it is another program's, or of a newer format.
bool has_schema(Database& database);

void create_schema(Database& database);

}  // namespace drover::detail
