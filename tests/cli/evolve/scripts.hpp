#pragma once

#include <string>

namespace drover::testing {

/// Shell functions for tests that watch processes. Each wait gives up after a minute.
inline const std::string process_functions = R"sh(
children() { grep -ls "^PPid:[[:space:]]*$1\$" /proc/[0-9]*/status | cut -d/ -f3; }
has_children() { [ "$(children "$1" | wc -l)" -ge "$2" ]; }
are_gone() { for one; do ! grep -qs '^State:[[:space:]]*[^Z[:space:]]' "/proc/$one/status" || return 1; done; }
await() { tries=0; until "$@"; do tries=$((tries + 1)); [ $tries -lt 1200 ] || exit 99; sleep 0.05; done; }
)sh";

inline const std::string small_search = " --generations 1 --population 2 --work 1000";

}  // namespace drover::testing
