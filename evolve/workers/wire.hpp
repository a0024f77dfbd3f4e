#pragma once

#include <nlohmann/json.hpp>
#include <string>

#include "evolve/workers/evaluator.hpp"

// Jobs and results as MessagePack, between processes of one build.
namespace drover {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Request, candidate, work, seed)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Job, request, pipeline, instance, rng_seed)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Result, score, bound, microseconds, failure)

namespace detail {

inline std::string encode(const nlohmann::json& value) {
  std::string bytes;
  nlohmann::json::to_msgpack(value, bytes);
  return bytes;
}

template <class Value>
Value decode(const std::string& bytes) {
  return nlohmann::json::from_msgpack(bytes).get<Value>();
}

}  // namespace detail
}  // namespace drover
