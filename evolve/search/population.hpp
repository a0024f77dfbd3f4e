#pragma once

#include "evolve/search/context.hpp"

namespace drover::detail {

/// Steady-state genetic programming. Parents are chosen by tournament, and an offspring replaces the worst
/// member. All are measured on a few shared cases, the oldest of which keeps giving way to a new one. No two
/// members have the same scores, so that copies of one behaviour cannot take over. It offers its leader.
class Population : public Proposer {
 public:
  explicit Population(Context& context);

  std::optional<Trial> ask() override;
  void take(const Trial& trial, const Outcome& outcome) override;
  CandidateId offer() override;
  void follow(Source source, double gain) override;

  /// Measures a stored candidate, which becomes a member if it is good enough.
  void add(CandidateId id);
  void remove(CandidateId id);
  /// The best members, the leader first.
  std::vector<Survivor> survivors() const;

 private:
  double merit_of(const Member& member) const;
  const Member& tournament();
  bool breed_one();
  void put_on_trial(Member member);
  void renew_case();
  void settle(std::int64_t ticket);
  void rank();

  Context& context_;
  PopulationState& state_;
  std::size_t capacity_;
};

}  // namespace drover::detail
