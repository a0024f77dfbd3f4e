#pragma once

#include <boost/crc.hpp>
#include <cstdint>
#include <string_view>

namespace drover::detail {

/// CRC-64. Unlike `std::hash`, it is the same in every build, so it can be stored.
inline std::int64_t hash_of(std::string_view bytes) {
  boost::crc_optimal<64, 0x42f0e1eba9ea3693, ~0ULL, ~0ULL, true, true> crc;
  crc.process_bytes(bytes.data(), bytes.size());
  return static_cast<std::int64_t>(crc.checksum());
}

}  // namespace drover::detail
