#pragma once

#include <cstdint>
#include <utility>

#include "strategies/base/fixed.hpp"
#include "strategies/base/shared_function.hpp"

namespace drover {

struct Robot;
struct TurnFacts;
class ScheduleFacts;
class TrialFacts;
class EdgeFacts;

/// Which features an expression may read. Another grammar may number scopes of its own after these.
enum class Scope : std::uint16_t { instance, progress, robot, turn, schedule, trial, edge };

/// Whether an expression of scope `outer` may read the features of `inner`.
constexpr bool includes(Scope outer, Scope inner) {
  if (outer == inner || inner == Scope::instance) return true;
  if (outer == Scope::turn) return includes(Scope::robot, inner);
  return (outer == Scope::robot && inner == Scope::progress) ||
         (outer == Scope::trial && inner == Scope::schedule);
}

/// What the features in strategies/features/ are worked out from when an expression reads them. Those of a
/// subject that is null are 0.
struct Subjects {
  const Robot* robot = nullptr;
  const TurnFacts* turn = nullptr;
  ScheduleFacts* schedule = nullptr;
  TrialFacts* trial = nullptr;
  EdgeFacts* edge = nullptr;
};

/// What expressions read.
struct Features {
  // Scope::instance
  Fixed robots;       ///< The number of robots, K.
  Fixed segments;     ///< The number of straight stretches of given wall, W.
  Fixed wall_length;  ///< The number of given walls between cells.
  Fixed bound;        ///< The lower bound on the score.
  Fixed mean_detour;  ///< The mean, over robots, of the steps that given walls add to the shortest way.

  // Scope::progress
  Fixed spent;  ///< The share of the running stage's budget that is spent, 0 to 1.

  // Scope::robot
  Fixed distance;   ///< The length of the robot's shortest way home.
  Fixed detour;     ///< The steps that given walls add to that way.
  Fixed crowding;   ///< The other robots that start or end within 3 cells of this one's start or destination.
  Fixed rim;        ///< The cells between its destination and the nearest border.
  Fixed moves;      ///< Its individual moves in the plan so far.
  Fixed conflicts;  ///< How often it has been ejected, relative to the average robot (1).

  // Scope::instance
  Fixed side{};           ///< Of the board, N.
  Fixed density{};        ///< The share of the cells that hold a robot.
  Fixed mean_distance{};  ///< The mean length of the robots' shortest ways home.
  Fixed clustering{};     ///< The share of the pairs of robots whose displacements are alike.
  Fixed budget{};         ///< Of the case, in milliseconds or thousands of work units.

  Subjects of{};
};

/// A constant, or a function of the features in `visible`.
template <Scope visible>
class Expression {
 public:
  static constexpr Scope scope = visible;

  // NOLINTNEXTLINE(google-explicit-constructor)
  [[gnu::noinline]] Expression(Fixed constant) : constant_(constant) {}

  template <class Function>
  requires requires(Function function, const Features& now) { function(now); }
  Expression(Function function) : function_(std::move(function)) {}  // NOLINT(google-explicit-constructor)

  Fixed operator()(const Features& features) const { return function_ ? function_(features) : constant_; }

  bool is_constant() const { return !function_; }

 private:
  Fixed constant_;
  detail::SharedFunction<Fixed, const Features&> function_;
};

using Number = Expression<Scope::instance>;
using ProgressNumber = Expression<Scope::progress>;
using RobotNumber = Expression<Scope::robot>;
using TurnNumber = Expression<Scope::turn>;
using ScheduleNumber = Expression<Scope::schedule>;
using TrialNumber = Expression<Scope::trial>;
using EdgeNumber = Expression<Scope::edge>;

}  // namespace drover
