#include "evolve/cases/inputs.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <utility>

#include "core/formats.hpp"
#include "core/generator.hpp"
#include "support/hash.hpp"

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

/// A seen test file swaps purposes with the next unseen file that has another, or else trains.
void keep_from_test(const std::vector<InputFile*>& files, const InstanceHashes& seen) {
  const auto is_seen = [&](std::size_t place) { return seen.contains(detail::hash_of(files[place]->text)); };
  std::set<std::size_t> spare;
  for (std::size_t place = 0; place < files.size(); ++place) {
    if (files[place]->purpose != Purpose::test && !is_seen(place)) spare.insert(place);
  }
  for (std::size_t place = 0; place < files.size(); ++place) {
    if (files[place]->purpose != Purpose::test || !is_seen(place)) continue;
    files[place]->purpose = Purpose::training;
    if (spare.empty()) continue;
    const auto next = place < *spare.rbegin() ? spare.lower_bound(place) : std::prev(spare.end());
    files[place]->purpose = std::exchange(files[spare.extract(next).value()]->purpose, Purpose::test);
  }
}

std::set<std::string_view> instances_of(const ChosenCases& cases) {
  std::set<std::string_view> texts;
  for (const InputFile& file : cases.files) texts.insert(file.text);
  return texts;
}

ChosenCases deal_files(const std::string& folder, std::vector<std::string> names,
                       const std::function<SortKey(const std::string& name)>& key_of,
                       const InstanceHashes& seen) {
  if (names.empty() || names.size() > max_input_files) {
    throw InputError(folder, fmt::format("a run takes from 1 to {} files, and this folder has {}",
                                         max_input_files, names.size()));
  }
  std::sort(names.begin(), names.end());
  ChosenCases cases{.folder = folder};
  std::map<SortKey, std::size_t> places;
  for (const std::string& name : names) {
    if (places.try_emplace(key_of(name), cases.files.size()).second) cases.files.push_back({name, ""});
  }
  std::vector<InputFile*> dealt;
  while (!places.empty()) {
    auto entry = places.extract(places.begin());
    InputFile& file = cases.files[entry.mapped()];
    file.text = std::move(entry.key().second);
    file.purpose = dealing_order[dealt.size() % dealing_order.size()];
    dealt.push_back(&file);
  }
  keep_from_test(dealt, seen);
  if (cases.files.size() < fewest_files_to_hold_out || !cases.are_held_out()) {
    for (InputFile& file : cases.files) file.purpose = Purpose::training;
  }
  return cases;
}

}  // namespace

ChosenCases choose_inputs(const std::string& folder, std::vector<std::string> names,
                          const std::function<Instance(const std::string& name)>& load,
                          const InstanceHashes& seen) {
  return deal_files(
      folder, std::move(names), [&](const std::string& name) { return sort_key(load(name)); }, seen);
}

ChosenCases choose_foreign_inputs(const std::string& folder, std::vector<std::string> names,
                                  const std::function<std::string(const std::string& name)>& load,
                                  const InstanceHashes& seen) {
  const auto key_of = [&](const std::string& name) {
    const std::string bytes = load(name);
    return SortKey{{static_cast<int>(bytes.size())}, bytes};
  };
  ChosenCases cases = deal_files(folder, std::move(names), key_of, seen);
  cases.are_foreign = true;
  return cases;
}

bool have_same_inputs(const ChosenCases& a, const ChosenCases& b) {
  return instances_of(a) == instances_of(b);
}

}  // namespace drover
