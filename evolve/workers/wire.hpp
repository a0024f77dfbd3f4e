#pragma once

#include <string>
#include <string_view>

#include "evolve/workers/evaluator.hpp"

// Jobs and results as bytes, between processes of one build: the numbers, then the text.
namespace drover::detail {

template <class... Numbers>
std::string pack(std::string_view text, const Numbers&... numbers) {
  std::string bytes;
  (bytes.append(reinterpret_cast<const char*>(&numbers), sizeof numbers), ...);
  return bytes.append(text);
}

template <class... Numbers>
void unpack(std::string_view bytes, std::string& text, Numbers&... numbers) {
  (bytes.remove_prefix(bytes.copy(reinterpret_cast<char*>(&numbers), sizeof numbers)), ...);
  text = bytes;
}

inline std::string encode(const Job& job) {
  return pack(job.pipeline + job.instance, job.request, job.rng_seed, job.pipeline.size());
}

inline std::string encode(const Result& result) {
  return pack(result.failure, result.score, result.bound, result.microseconds);
}

inline Job decode_job(std::string_view bytes) {
  Job job;
  std::size_t pipeline_size = 0;
  unpack(bytes, job.pipeline, job.request, job.rng_seed, pipeline_size);
  job.instance = job.pipeline.substr(pipeline_size);
  job.pipeline.resize(pipeline_size);
  return job;
}

inline Result decode_result(std::string_view bytes) {
  Result result;
  unpack(bytes, result.failure, result.score, result.bound, result.microseconds);
  return result;
}

}  // namespace drover::detail
