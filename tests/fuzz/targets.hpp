#pragma once

#include <map>
#include <string>
#include <string_view>

namespace drover::testing {

/// One parser under test. Any exception but InputError, which `run` swallows, is a finding.
struct FuzzTarget {
  std::string sample;  ///< A valid input to start from.
  void (*parse_and_check)(std::string_view bytes);

  /// Whether the parser took the bytes.
  bool run(std::string_view bytes) const;
};

const std::map<std::string, FuzzTarget>& fuzz_targets();

}  // namespace drover::testing
