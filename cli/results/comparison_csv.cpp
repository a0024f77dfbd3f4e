#include "cli/results/comparison_csv.hpp"

#include <fmt/format.h>

#include "cli/output/csv.hpp"

namespace drover::cli {

std::string comparison_csv(const Comparison& comparison) {
  std::string text = "contender,case,K,W,bound,score,seconds,failure,cause\n";
  for (std::size_t i = 0; i < comparison.contenders.size(); ++i) {
    const std::string contender = csv_text(comparison.contenders[i].name);
    for (const CaseResult& result : comparison.cases) {
      const Attempt& made = result.attempts[i];
      const std::string board = comparison.is_foreign()
                                    ? ",,"
                                    : fmt::format("{},{},{}", result.robots, result.segments, result.bound);
      text += fmt::format("{},{},{},{},{:.6f},{},{}\n", contender, csv_text(result.source.name()), board,
                          made.failed() ? "" : std::to_string(made.score), made.seconds,
                          made.failed() ? name_of(made.failure) : "", csv_text(made.cause));
    }
  }
  return text;
}

}  // namespace drover::cli
