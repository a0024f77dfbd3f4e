// The tables `choices`, `inputs`, `inherited` and `programs`: what the user chose to breed for, and to vary.
#include <algorithm>
#include <boost/algorithm/string/join.hpp>
#include <sstream>

#include "evolve/store/run_store.hpp"
#include "evolve/store/store_file.hpp"
#include "support/hash.hpp"

namespace drover {
namespace {

std::string stored_choice(detail::StoreFile& store, const char* option) {
  SQLite::Statement row = store.query("SELECT value FROM choices WHERE option = ?", option);
  return row.executeStep() ? row.getColumn(0).getString() : "";
}

std::vector<std::string> stored_words(detail::StoreFile& store, const char* option) {
  std::vector<std::string> words;
  std::istringstream list(stored_choice(store, option));
  for (std::string word; std::getline(list, word, ',');) words.push_back(word);
  return words;
}

std::vector<int> stored_values(detail::StoreFile& store, const char* option) {
  std::vector<int> values;
  for (const std::string& range : stored_words(store, option)) {
    const int last = std::min(std::stoi(range.substr(range.find('-') + 1)), max_robots);
    for (int value = std::stoi(range); value <= last; ++value) values.push_back(value);
  }
  return values;
}

}  // namespace

RunSettings RunView::settings() const {
  SQLite::Statement row = store_->query("SELECT rng_seed, population, from_scratch, work_is_given FROM run");
  if (!row.executeStep()) fail_as_damaged("it has no settings");
  return {static_cast<std::uint64_t>(row.getColumn(0).getInt64()),
          row.getColumn(1).getInt(),
          row.getColumn(2).getInt() != 0,
          row.getColumn(3).getInt() != 0,
          stored_words(*store_, "vary"),
          stored_words(*store_, "without"),
          !stored_choice(*store_, "fine").empty()};
}

ChosenCases RunView::cases() const {
  ChosenCases cases{{stored_values(*store_, "K"), stored_values(*store_, "W")},
                    stored_choice(*store_, "inputs")};
  if (cases.folder.empty()) return cases;
  cases.are_foreign = store_->query("SELECT 1 FROM programs WHERE judge <> ''").executeStep();

  for (auto row = store_->query("SELECT name, instance, purpose, id FROM inputs ORDER BY id");
       row.executeStep();) {
    InputFile& file = cases.files.emplace_back(row.getColumns<InputFile, 2>());
    for (const Purpose held_out : {Purpose::selection, Purpose::test}) {
      if (row.getColumn(2).getString() == name_of(held_out)) file.purpose = held_out;
    }
    if (row.getColumn(3).getInt64() != std::ssize(cases.files))
      fail_as_damaged("input " + std::to_string(cases.files.size()) + " is missing");
  }
  const bool lacks_selection = cases.are_held_out() && cases.count(Purpose::selection) == 0;
  if (cases.count(Purpose::training) == 0 || lacks_selection) fail_as_damaged("its inputs are missing");
  return cases;
}

std::optional<Program> RunView::program() const {
  SQLite::Statement row = store_->query("SELECT * FROM programs ORDER BY era DESC");
  if (!row.executeStep()) return std::nullopt;
  const auto text = [&](const char* column) { return row.getColumn(column).getString(); };
  return Program{text("file"),
                 text("source"),
                 text("compile"),
                 {text("judge"), text("command"), row.getColumn("maximize").getInt() != 0},
                 row.getColumn("microseconds").getInt64(),
                 text("survey")};
}

void RunStore::set_program(const Program& program) {
  const auto& [kind, command, maximize] = program.judge;
  writer()
      .query("INSERT OR REPLACE INTO programs VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)", era().number, program.file,
             program.source, program.compile, kind, command, maximize, program.microseconds, program.survey)
      .exec();
}

InstanceHashes RunView::seen_instances() const {
  InstanceHashes seen;
  for (auto row = store_->query("SELECT hash FROM inherited"); row.executeStep();)
    seen.insert(row.getColumn(0).getInt64());
  for (const InputFile& file : cases().files) {
    if (file.purpose != Purpose::test) seen.insert(detail::hash_of(file.text));
  }
  return seen;
}

void RunStore::inherit(const InstanceHashes& seen) {
  for (const std::int64_t hash : seen)
    writer().query("INSERT OR IGNORE INTO inherited VALUES (?)", hash).exec();
}

void RunStore::add_choices(const RunSettings& settings, const ChosenCases& cases) {
  const auto add = [&](const char* option, const std::string& value) {
    if (!value.empty()) writer().query("INSERT INTO choices VALUES (?, ?)", option, value).exec();
  };
  add("fine", settings.is_fine ? "yes" : "");
  add("vary", boost::join(settings.vary, ","));
  add("without", boost::join(settings.without, ","));
  add("K", values_text(cases.narrowing.robots));
  add("W", values_text(cases.narrowing.segments));
  add("inputs", cases.folder);
  for (const auto& [name, text, purpose] : cases.files) {
    writer()
        .query("INSERT INTO inputs VALUES (NULL, ?, ?, ?)", name, std::string(name_of(purpose)), text)
        .exec();
  }
}

}  // namespace drover
