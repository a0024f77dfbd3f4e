#pragma once

#include <string_view>

#include "evolve/store/database.hpp"

namespace drover::detail {

inline constexpr std::string_view store_file_name = "run.sqlite";

/// Raise it when a table or the meaning of the search state changes.
inline constexpr int store_format = 2;

/// False for a file without tables. Throws if it is damaged, another program's, or of a newer format.
bool has_schema(Database& database);

/// A store of format 1 need not have `choices`, `inputs` and `written`.
bool has_table(Database& database, std::string_view name);

/// Of format 1, so that any release can open a run for which that is enough.
void create_schema(Database& database);
void add_missing_tables(Database& database);

/// Raises the format: a release that knows no choices would go on with other cases, and vary everything.
void mark_as_having_choices(Database& database);

}  // namespace drover::detail
