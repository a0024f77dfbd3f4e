// The tables `choices` and `inputs`: what the user chose to breed for, and to vary.
#include <sstream>

#include "evolve/store/run_store.hpp"
#include "evolve/store/schema.hpp"

namespace drover {
namespace {

std::string stored_choice(detail::Database& database, std::string_view option) {
  if (!detail::has_table(database, "choices")) return "";
  return database.value<std::string>("SELECT value FROM choices WHERE option = ?", option);
}

std::vector<std::string> stored_words(detail::Database& database, std::string_view option) {
  std::vector<std::string> words;
  std::istringstream list(stored_choice(database, option));
  for (std::string word; std::getline(list, word, ',');) words.push_back(word);
  return words;
}

std::vector<int> stored_values(detail::Database& database, std::string_view option) {
  std::vector<int> values;
  for (const std::string& range : stored_words(database, option)) {
    const int last = std::min(std::stoi(range.substr(range.find('-') + 1)), max_robots);
    for (int value = std::stoi(range); value <= last; ++value) values.push_back(value);
  }
  return values;
}

}  // namespace

std::string comma_list(const std::vector<std::string>& words) {
  std::string list;
  for (const std::string& word : words) list += (list.empty() ? "" : ",") + word;
  return list;
}

RunSettings RunView::settings() const {
  RunSettings settings;
  detail::Rows rows = database_->query("SELECT rng_seed, population, from_scratch, work_is_given FROM run");
  if (!rows.next()) database_->fail_as_damaged("it has no settings");
  rows.read(settings.rng_seed, settings.population, settings.from_scratch, settings.work_is_given);
  settings.vary = stored_words(*database_, "vary");
  settings.without = stored_words(*database_, "without");
  return settings;
}

ChosenCases RunView::cases() const {
  ChosenCases cases{{stored_values(*database_, "K"), stored_values(*database_, "W")},
                    stored_choice(*database_, "inputs")};
  if (cases.folder.empty()) return cases;
  detail::Rows rows = database_->query("SELECT id, name, purpose, instance FROM inputs ORDER BY id");
  while (rows.next()) {
    InputFile& file = cases.files.emplace_back();
    std::size_t id = 0;
    std::string purpose;
    rows.read(id, file.name, purpose, file.text);
    for (const Purpose held_out : {Purpose::selection, Purpose::test}) {
      if (purpose == name_of(held_out)) file.purpose = held_out;
    }
    if (id != cases.files.size())
      database_->fail_as_damaged("input " + std::to_string(cases.files.size()) + " is missing");
  }
  const bool lacks_selection = cases.are_held_out() && cases.count(Purpose::selection) == 0;
  if (cases.count(Purpose::training) == 0 || lacks_selection)
    database_->fail_as_damaged("its inputs are missing");
  return cases;
}

void RunStore::add_choices(const RunSettings& settings, const ChosenCases& cases) {
  const auto add = [&](std::string_view option, const std::string& value) {
    if (value.empty()) return;
    writer().execute("INSERT INTO choices VALUES (?, ?)", option, value);
    detail::mark_as_having_choices(writer());
  };
  add("vary", comma_list(settings.vary));
  add("without", comma_list(settings.without));
  add("K", values_text(cases.narrowing.robots));
  add("W", values_text(cases.narrowing.segments));
  add("inputs", cases.folder);
  for (const auto& [name, text, purpose] : cases.files) {
    writer().execute("INSERT INTO inputs VALUES (NULL, ?, ?, ?)", name, name_of(purpose), text);
  }
}

}  // namespace drover
