#include "evolve/cases/inputs.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>
#include <set>

#include "core/formats.hpp"
#include "core/generator.hpp"

namespace drover {
namespace {

constexpr std::array dealing_order{Purpose::training, Purpose::selection, Purpose::training, Purpose::test,
                                   Purpose::training};

/// Like boards are neighbours in the order of this key. Its text tells unequal ones apart.
using SortKey = std::pair<std::array<int, 4>, std::string>;

SortKey sort_key(const Instance& instance) {
  int distance = 0;
  for (const Robot& robot : instance.robots) distance += manhattan(robot.start, robot.destination);
  return {{instance.side(), instance.robot_count(), count_segments(instance.walls), distance},
          format_instance(instance)};
}

std::set<std::string_view> instances_of(const ChosenCases& cases) {
  std::set<std::string_view> texts;
  for (const InputFile& file : cases.files) texts.insert(file.text);
  return texts;
}

}  // namespace

ChosenCases choose_inputs(const std::string& folder, std::vector<std::string> names,
                          const std::function<Instance(const std::string& name)>& load) {
  if (names.empty() || names.size() > max_input_files) {
    throw InputError(folder, fmt::format("a run takes from 1 to {} files, and this folder has {}",
                                         max_input_files, names.size()));
  }
  std::sort(names.begin(), names.end());
  ChosenCases cases{.folder = folder};
  std::map<SortKey, std::size_t> places;
  for (const std::string& name : names) {
    if (places.try_emplace(sort_key(load(name)), cases.files.size()).second)
      cases.files.push_back({name, ""});
  }
  for (std::size_t dealt = 0; !places.empty(); ++dealt) {
    auto entry = places.extract(places.begin());
    InputFile& file = cases.files[entry.mapped()];
    file.text = std::move(entry.key().second);
    if (cases.files.size() >= fewest_files_to_hold_out)
      file.purpose = dealing_order[dealt % dealing_order.size()];
  }
  return cases;
}

bool have_same_inputs(const ChosenCases& a, const ChosenCases& b) {
  return instances_of(a) == instances_of(b);
}

}  // namespace drover
