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
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Probe, number, plus, minus, signs)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(TunerState, base, centre, probes, age, noise, pending)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(SearchState, generation, random, last_candidate, members, tuner, start,
                                   champions, champion_fitness, last_challenger)

std::string to_text(const SearchState& state) { return nlohmann::json(state).dump(); }

std::optional<SearchState> state_from(const std::string& text) {
  try {
    return nlohmann::json::parse(text).get<SearchState>();
  } catch (const nlohmann::json::exception&) {
    return std::nullopt;
  }
}

}  // namespace detail
}  // namespace drover
