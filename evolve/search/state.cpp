#include "evolve/search/state.hpp"

#include <nlohmann/json.hpp>

namespace drover {

static void to_json(nlohmann::json& json, const Tree& tree) {
  json = nlohmann::json::array({tree.name, tree.value.raw(), tree.children});
}

static void from_json(const nlohmann::json& json, Tree& tree) {
  json.at(0).get_to(tree.name);
  tree.value = Fixed::from_raw(json.at(1).get<std::int64_t>());
  json.at(2).get_to(tree.children);
}

namespace detail {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Member, id, size, niche, is_tuned, record)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Amendment, path, before, after, number, probes, support, origin)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(TunedTerm, path, features, number, unit, given, coefficient, support,
                                   probes)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Suspect, strikes, generation)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Probe, number, plus, minus, signs, sides)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(TunerState, base, centre, probes, age, noise, pending, amendments,
                                   proposals, terms)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(SearchState, generation, random, last_candidate, members, tuner, start,
                                   champions, champion_fitness, last_challenger, has_leapt, suspects)

std::string to_text(const SearchState& state) { return nlohmann::json(state).dump(); }

std::optional<SearchState> state_from(const std::string& text) {
  try {
    nlohmann::json state = nlohmann::json::parse(text);
    // A stored state need not have these.
    nlohmann::json& tuner = state.at("tuner");
    tuner.emplace("amendments", nlohmann::json::array());
    tuner.emplace("proposals", 0);
    tuner.emplace("terms", nlohmann::json::array());
    for (nlohmann::json& probe : tuner.at("pending")) probe.emplace("sides", nlohmann::json::array());
    for (nlohmann::json& amendment : tuner.at("amendments")) amendment.emplace("origin", "tuning");
    state.emplace("has_leapt", false);
    state.emplace("suspects", nlohmann::json::object());
    for (nlohmann::json& member : state.at("members")) member["is_tuned"] = false;
    return state.get<SearchState>();
  } catch (const nlohmann::json::exception&) {
    return std::nullopt;
  }
}

}  // namespace detail
}  // namespace drover
