#include "evolve/contest.hpp"

#include <fmt/format.h>

#include "core/bands.hpp"
#include "core/bound.hpp"
#include "core/generator.hpp"
#include "core/simulator.hpp"
#include "evolve/emit/submission.hpp"
#include "strategies/language/catalogue.hpp"
#include "strategies/language/interpreter.hpp"
#include "strategies/language/parse.hpp"

namespace drover {
namespace {

constexpr int band_count = contest_bands.size();
constexpr int segment_counts = 3;
constexpr int contest_strata = band_count * segment_counts;
constexpr std::int64_t least_useful_work = 10'000;

/// What the last-resort router may add to a budget.
constexpr std::int64_t tolerated_overrun = 100'000;

/// As 4 and 3 are coprime, any four neighbouring strata cover the bands, and any three the values of W.
/// Stratum 0 is the hardest.
const Band& band_of_stratum(int stratum) { return contest_bands[band_count - 1 - stratum % band_count]; }
int segments_of_stratum(int stratum) { return segment_counts - 1 - stratum % segment_counts; }

int contest_stratum(std::uint64_t seed) {
  const Instance instance = generate(seed);
  const int segments = count_segments(instance.walls);
  for (int stratum = 0; stratum < contest_strata; ++stratum) {
    if (band_of_stratum(stratum).holds(instance.robot_count()) && segments_of_stratum(stratum) == segments) {
      return stratum;
    }
  }
  return 0;
}

/// The instances whose `feature` lies within `values`, out of `all` that it can have.
template <class Predicate>
Niche make_niche(std::string name, const char* feature, Band values, Band all, Predicate has_stratum) {
  const std::string condition =
      values.fewest == all.fewest ? fmt::format("{} < {}", feature, values.most + 1)
      : values.most == all.most
          ? fmt::format("{} > {}", feature, values.fewest - 1)
          : fmt::format("abs({} - {}) < {}", feature, (values.fewest + values.most) / 2.0,
                        (values.most - values.fewest + 1) / 2.0);
  Niche niche{std::move(name),
              parse_part(condition, {{std::string(condition_kind)}}, pipeline_grammar(), "niche"),
              {}};
  for (int stratum = 0; stratum < contest_strata; ++stratum) {
    if (has_stratum(stratum)) niche.strata.push_back(stratum);
  }
  return niche;
}

std::vector<Niche> contest_niches() {
  std::vector<Niche> niches;
  niches.reserve(band_count + segment_counts);
  for (const Band& band : contest_bands) {
    niches.push_back(make_niche(band.name(), "robots", band,
                                {contest_bands.front().fewest, contest_bands.back().most},
                                [&](int stratum) { return &band_of_stratum(stratum) == &band; }));
  }
  for (int segments = 0; segments < segment_counts; ++segments) {
    niches.push_back(make_niche(fmt::format("W {}", segments), "segments", {segments, segments},
                                {0, segment_counts - 1},
                                [&](int stratum) { return segments_of_stratum(stratum) == segments; }));
  }
  return niches;
}

Result measure_on_contest(const Job& job) {
  const Instance instance = generate(job.request.seed);
  const std::int64_t work = job.request.work;
  const Outcome outcome = run_pipeline(parse(job.pipeline, pipeline_grammar()), instance,
                                       Budget::of_work(work), evaluation_rng_seed);
  const Verdict verdict = judge(instance, outcome.plan);
  if (!verdict.legal) return {.failure = "illegal plan: " + verdict.reason};
  if (outcome.work > work + work / 10 + tolerated_overrun) {
    return {.failure = fmt::format("overran its budget: spent {} units of work", outcome.work)};
  }
  return {.score = verdict.score, .bound = lower_bound(instance)};
}

}  // namespace

Problem contest_problem() {
  return {.grammar = &pipeline_grammar(),
          .measure = measure_on_contest,
          .catalogue = catalogue_fingerprint(),
          .strata = contest_strata,
          .stratum_of = contest_stratum,
          .niches = contest_niches(),
          .least_work = least_useful_work,
          .most_work = contest_work,
          .default_starts = {builtin_pipeline("champion").value(), builtin_pipeline("baseline").value()},
          .submission = [](const Tree& pipeline) { return emit_submission(pipeline); }};
}

}  // namespace drover
