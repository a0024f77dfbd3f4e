#pragma once

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/budget.hpp"
#include "core/instance.hpp"
#include "core/plan.hpp"
#include "core/random.hpp"
#include "strategies/base/features.hpp"
#include "strategies/base/survey.hpp"

namespace drover {

/// What one stage of a pipeline spent, and where it left the score.
struct Stage {
  std::string name;
  std::int64_t work = 0;
  std::chrono::nanoseconds time{};
  std::optional<int> score;  ///< Absent while there is no plan yet.
};

/// The best score so far, from this much work on.
struct Milestone {
  std::int64_t work = 0;
  int score = 0;
};

struct ScoredPlan {
  Plan plan;
  int score = 0;
  bool all_home = false;
};

/// All that the primitives of one pipeline share while they solve one instance.
class Context {
 public:
  Context(const Instance& case_to_solve, const Budget& allowed, std::uint64_t rng_seed)
      : instance(case_to_solve),
        budget(allowed),
        random(rng_seed),
        survey(instance, budget),
        features(survey.features),
        deadline(budget.limit()) {}

  /// Whether a plan of this length that brings every robot home is worth an `offer`. While the best plan
  /// leaves robots elsewhere any is, since a prefix of it may score better.
  bool would_improve(int score) const { return !best || !best->all_home || score < best->score; }

  bool meets_bound() const { return !would_improve(survey.bound); }

  /// Records all that was spent since the last stage under this name. The interpreter does so for each
  /// improver.
  [[gnu::noinline]] void end_stage(std::string_view name) {
    Stage stage{std::string(name), budget.work(), budget.elapsed(), {}};
    for (const Stage& earlier : stages) {
      stage.work -= earlier.work;
      stage.time -= earlier.time;
    }
    if (best) stage.score = best->score;
    stages.push_back(std::move(stage));
  }

  const Instance& instance;
  Budget budget;
  Random random;
  const Survey survey;
  Features features;               ///< Those of the instance.
  std::int64_t deadline;           ///< In the budget's ticks: where the innermost `Allotment` ends.
  std::optional<ScoredPlan> best;  ///< Kept by `offer`; it is what the pipeline returns.
  std::vector<Stage> stages;
  std::vector<Milestone> milestones;
};

/// A time slice: a share of what is left of the enclosing one, or of the whole budget, for as long as it
/// lives.
class Allotment {
 public:
  [[gnu::noinline]] Allotment(Context& context, Fixed share)
      : context_(context),
        outer_deadline_(context.deadline),
        start_(context.budget.spent()),
        length_(share.of(std::max<std::int64_t>(0, outer_deadline_ - start_))) {
    context.deadline = start_ + length_;
  }
  Allotment(const Allotment&) = delete;
  Allotment& operator=(const Allotment&) = delete;
  ~Allotment() { context_.deadline = outer_deadline_; }

  /// Also once no plan could be better.
  bool is_over() const { return context_.budget.spent() >= start_ + length_ || context_.meets_bound(); }

  /// The instance's features, and the share of this time slice that is spent.
  [[gnu::noinline]] Features features() const {
    Features now = context_.features;
    const std::int64_t used = context_.budget.spent() - start_;
    now.spent = used >= length_ ? 1 : Fixed::from_raw(used * Fixed::one / length_);
    return now;
  }

 private:
  Context& context_;
  std::int64_t outer_deadline_;
  std::int64_t start_;
  std::int64_t length_;
};

}  // namespace drover
