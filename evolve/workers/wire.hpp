#pragma once

#include <nlohmann/json.hpp>
#include <string>

#include "evolve/workers/evaluator.hpp"

// Jobs and results as MessagePack, between processes of one build.
namespace drover {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Request, candidate, work, seed)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Build, file, compile, contents)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Judge, kind, command, maximize)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(ProgramJob, build, judge, microseconds, values, surveys, workshop)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Job, request, pipeline, instance, rng_seed, program)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Result, score, bound, microseconds, failure, stops_run, survey)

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
