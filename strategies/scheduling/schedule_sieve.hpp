#pragma once

#include <algorithm>
#include <memory>
#include <optional>
#include <set>
#include <utility>
#include <vector>

#include "strategies/scheduling/schedule_edit.hpp"
#include "strategies/scheduling/trial.hpp"

namespace drover::detail {

struct SieveTerms {
  RoundRules round;
  int rungs = 4;    ///< The first has two rounds, and each later one doubles the trial's length.
  Fixed promotion;  ///< The share of the trials on a rung that go on.
  Fixed doubt;      ///< Added to a verdict of the first rung, and less with each higher one.
  int most_runs = 16;
};

/// A small evolution of schedules by successive halving. A trial goes on for as long as it is among the best
/// of those that came as far, so that only the promising get a verdict that is late and has little noise.
class ScheduleSieve {
 public:
  ScheduleSieve(Context& context, const Setting& setting, const SieveTerms& terms, TrialNumber judge,
                ScheduleNumber screen, const Allotment& allotment)
      : context_(context),
        allotment_(allotment),
        routing_(std::make_unique<Routing>(context, setting)),
        facts_(context, setting.groups),
        terms_(terms),
        judge_(std::move(judge)),
        screen_(std::move(screen)),
        rungs_(terms.rungs) {}

  void enter(const Schedule& schedule) {
    if (!seen_.contains(schedule)) enter(schedule, screen_(facts_.features(schedule)));
  }

  /// Tries an edit. `breadth` is the mean rank of its parent, and `tolerance` the mean of what it may lose on
  /// the screen.
  void step(Fixed breadth, Fixed tolerance) {
    Random& random = context_.random;
    const auto rank = std::min<std::size_t>(breadth.of(random.exponential()) / 1024, entries_.size() - 1);
    const Entry& parent = entries_[rank];
    for (int draw = 0; draw < 30; ++draw) {
      const Schedule child = edited(parent.schedule, terms_.most_runs, random);
      context_.budget.charge(2'000);
      if (seen_.contains(child)) continue;
      const Fixed cost = screen_(facts_.features(child));
      if (cost <= parent.screened + tolerance * random.exponential() / 1024) return enter(child, cost);
    }
  }

  /// The best first; none if the allotment ended within the first rung of the first trial.
  std::vector<Schedule> schedules() const {
    std::vector<Schedule> best;
    best.reserve(entries_.size());
    for (const Entry& entry : entries_) best.push_back(entry.schedule);
    return best;
  }

 private:
  static constexpr std::size_t most_entries = 40;
  static constexpr Fixed memory = 0.3;       ///< The part of a verdict that comes from the rung below.
  static constexpr Fixed doubt_decay = 0.7;  ///< From rung to rung, as the noise of twice the rounds.

  struct Rung {
    std::vector<Fixed> verdicts;  ///< In rising order.
    Fixed mean_change;            ///< From the rung below, since conflicts wane as a trial goes on.
  };

  struct Entry {
    Schedule schedule;
    Fixed screened;
    Fixed verdict{};
    int rung = -1;  ///< The highest that it finished.
  };

  void enter(const Schedule& schedule, Fixed screened) {
    seen_.insert(schedule);
    routing_->start(schedule);
    const Features of_schedule = facts_.features(schedule);
    Negotiation negotiation(context_, *routing_);
    // The first round finds an empty board, and says little.
    negotiation.round(terms_.round, allotment_);
    Entry entry{schedule, screened};
    for (bool goes_on = true; goes_on && entry.rung + 1 < terms_.rungs;) {
      const auto verdict = mean_verdict(negotiation, of_schedule, 1 << (entry.rung + 1));
      if (!verdict) break;
      goes_on = climb(entry, *verdict);
    }
    if (entry.rung < 0) return;
    entries_.push_back(std::move(entry));
    sort();
  }

  /// Over so many more rounds, unless the allotment ends. A routing with no conflict and no move is final.
  std::optional<Fixed> mean_verdict(Negotiation& negotiation, const Features& of_schedule, int rounds) {
    Fixed mean;
    for (int round = 1; round <= rounds; ++round) {
      negotiation.round(terms_.round, allotment_);
      TrialFacts trial(context_, *routing_);
      if (trial.is_consistent()) routing_->offer_if_better();
      if (allotment_.is_over()) return std::nullopt;
      const Fixed verdict = judge_(trial.features(of_schedule)) + unrouted_cost * trial.unrouted();
      if (trial.is_consistent() && routing_->moves() == 0) return verdict;
      mean = mean + (verdict - mean) / round;
    }
    return mean;
  }

  /// Enters a verdict on the entry's next rung. Returns whether it is good enough to go on.
  bool climb(Entry& entry, Fixed verdict) {
    Rung& rung = rungs_[++entry.rung];
    const int earlier = static_cast<int>(rung.verdicts.size());
    if (entry.rung > 0) {
      verdict = verdict + memory * (entry.verdict - verdict);
      rung.mean_change = rung.mean_change + (verdict - entry.verdict - rung.mean_change) / (earlier + 1);
    }
    entry.verdict = verdict;
    const auto place = std::lower_bound(rung.verdicts.begin(), rung.verdicts.end(), verdict);
    const int better = static_cast<int>(place - rung.verdicts.begin());
    rung.verdicts.insert(place, verdict);
    return better + Fixed(0.3) <= terms_.promotion * (earlier + 1);
  }

  /// By what their verdicts would be on one rung.
  void sort() {
    std::vector<Fixed> handicaps;
    Fixed change;
    Fixed doubt = terms_.doubt;
    for (const Rung& rung : rungs_) {
      change = change + rung.mean_change;
      handicaps.push_back(std::exchange(doubt, doubt * doubt_decay) - change);
    }
    std::stable_sort(entries_.begin(), entries_.end(), [&](const Entry& a, const Entry& b) {
      return a.verdict + handicaps[a.rung] < b.verdict + handicaps[b.rung];
    });
    if (entries_.size() > most_entries) entries_.pop_back();
    context_.budget.charge(3'000);
  }

  Context& context_;
  const Allotment& allotment_;
  std::unique_ptr<Routing> routing_;
  ScheduleFacts facts_;
  SieveTerms terms_;
  TrialNumber judge_;
  ScheduleNumber screen_;
  std::vector<Rung> rungs_;
  std::vector<Entry> entries_;
  std::set<Schedule> seen_;
};

}  // namespace drover::detail
