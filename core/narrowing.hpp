#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/instance.hpp"

namespace drover {

/// The values that generated instances may have. Each list rises; an empty one stands for the contest's.
struct Narrowing {
  std::vector<int> robots{};    ///< K.
  std::vector<int> segments{};  ///< W.

  bool empty() const { return robots.empty() && segments.empty(); }
  bool operator==(const Narrowing&) const = default;
};

/// The seed's instance, with K and W spread evenly over the narrowing's values. Where those are all among the
/// contest's, a seed that already has one keeps it. A single value is as for `generate`.
Instance generate_within(std::uint64_t seed, const Narrowing& narrowing);

/// Rising values as `--K` takes them, such as "10,57-100".
std::string values_text(const std::vector<int>& values);

/// Such as "--K 57-100 --W 2".
std::string options_text(const Narrowing& narrowing);

}  // namespace drover
