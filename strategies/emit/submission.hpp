#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

#include "core/budget.hpp"
#include "strategies/language/tree.hpp"

namespace drover {

/// What AtCoder accepts.
inline constexpr std::size_t max_submission_bytes = std::size_t{512} << 10;

struct EmitOptions {
  std::chrono::nanoseconds time = contest_time;  ///< Counted from process start.
  std::optional<std::int64_t> work{};            ///< Takes the place of `time`.
  std::uint64_t rng_seed = 1;
};

/// One C++ file that needs only the standard library, and plans as `run_pipeline` does.
/// Throws if `pipeline` is ill typed or the file would be over `max_submission_bytes`.
std::string emit_submission(const Tree& pipeline, const EmitOptions& options = {});

}  // namespace drover
