#pragma once

#include "strategies/features/table.hpp"
#include "strategies/scheduling/schedule_facts.hpp"

namespace drover {

// clang-format off
inline constexpr auto schedule_features = detail::table_for<ScheduleFacts>(&Subjects::schedule, {
    {"step_count", {90, 120, Scale::integer},
     "The number of steps, or group commands, in the schedule.",
     [](ScheduleFacts& facts) { return step_count(facts.schedule()); }},
    {"run_count", {7, 13, Scale::integer},
     "The number of runs. A run is one group command, repeated: UUULL has two.",
     [](ScheduleFacts& facts) { return static_cast<int>(facts.schedule().size()); }},
    {"first_run", {2, 16, Scale::integer}, "The steps of the first run.",
     [](ScheduleFacts& facts) { return facts.run_length(0); }},
    {"second_run", {1, 20, Scale::integer}, "The steps of the second run.",
     [](ScheduleFacts& facts) { return facts.run_length(1); }},
    {"second_last_run", {2, 17, Scale::integer}, "The steps of the last run but one.",
     [](ScheduleFacts& facts) { return facts.run_length(-2); }},
    {"last_run", {1, 17, Scale::integer}, "The steps of the last run.",
     [](ScheduleFacts& facts) { return facts.run_length(-1); }},
    {"longest_run", {15, 27, Scale::integer}, "The steps of the longest run.",
     [](ScheduleFacts& facts) { return facts.run_lengths().longest; }},
    {"shortest_run", {1, 7, Scale::integer}, "The steps of the shortest run.",
     [](ScheduleFacts& facts) { return facts.run_lengths().shortest; }},
    {"reversal_count", {0, 2, Scale::integer}, "The runs that go straight back along the one before.",
     [](ScheduleFacts& facts) { return detail::reversals(facts.schedule()); }},
    {"repeat_count", {0, 4, Scale::integer},
     "The runs that go the same way as the run two before, as the third does in up, left, up.",
     [](ScheduleFacts& facts) { return facts.repeats(); }},
    {"reach_from_start", {21, 43, Scale::integer},
     "Excursion: the most rows plus the most columns that the schedule carries a free robot, one that "
     "nothing stops, from where it starts.",
     [](ScheduleFacts& facts) { return facts.drift().from_start; }},
    {"reach_from_end", {22, 43, Scale::integer},
     "The same excursion, measured from where the free robot ends.",
     [](ScheduleFacts& facts) { return facts.drift().from_end; }},
    {"mean_carry", {11, 22},
     "The mean distance of a free robot from its start over all steps, in cells.",
     [](ScheduleFacts& facts) { return facts.drift().mean; }},
    {"net_shift", {1, 9, Scale::integer},
     "The distance between where a free robot starts and ends, in cells.",
     [](ScheduleFacts& facts) { return facts.drift().net; }},
    {"tight_needs", {2, 14, Scale::integer},
     "How often a robot has at most 2 steps to spare in a direction that it needs, counted over all robots "
     "and directions.",
     [](ScheduleFacts& facts) { return facts.tight_needs(); }},
    {"lone_moves", {0, 8, Scale::integer},
     "The individual moves that the robots would need if each were alone and could have any wall.",
     [](ScheduleFacts& facts) { return facts.lone_moves(); }},
});
// clang-format on

}  // namespace drover
