#include "cli/keeping/kept_contenders.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <fstream>
#include <sstream>

#include "cli/arguments/typed_paths.hpp"
#include "core/formats.hpp"
#include "core/words.hpp"
#include "strategies/language/wording.hpp"
#include "support/decoding.hpp"
#include "support/held_folder.hpp"

namespace drover::cli {
namespace {

struct KeptChoice {
  std::filesystem::path folder;
  std::optional<std::size_t> number{};
};

/// The folder's page and its journal stand for it.
KeptChoice kept_choice(const std::string& argument) {
  const std::filesystem::path path = argument;
  if (path.filename() == "index.html" || path.filename() == journal_name)
    return {path.has_parent_path() ? path.parent_path() : "."};
  const std::size_t colon = argument.rfind(':');
  if (colon == std::string::npos || path_exists(argument)) return {path};
  const auto number = parse_integer<std::size_t>(argument.substr(colon + 1));
  return {number ? meant_path("DIR", argument.substr(0, colon)) : argument, number};
}

/// Empty if the file is gone.
std::string kept_bytes(const std::filesystem::path& file) {
  std::ostringstream bytes;
  bytes << std::ifstream(file, std::ios::binary).rdbuf();
  return bytes.str();
}

void check_kept_plan(const HeldFolder& folder, const std::filesystem::path& own, const JournalEntry& entry) {
  const std::filesystem::path plan = own / "out" / entry.file;
  if (!entry.attempt.failed() && !std::ifstream(folder.anchor() / plan))
    throw InputError((folder.name() / plan).string(), "this kept plan is gone, or cannot be read");
}

}  // namespace

bool names_kept_folder(const std::string& argument) { return is_kept_folder(kept_choice(argument).folder); }

std::vector<Contender> KeptContenders::load(const std::string& argument) {
  const auto [folder, number] = kept_choice(argument);
  const Journal journal = read_journal(folder);
  const std::size_t count = journal.contenders.size();
  if (journal.entries.empty()) throw InputError(folder.string(), "its eval finished no case");
  if (number && (*number == 0 || *number > count)) {
    throw InputError(folder.string(), fmt::format("it has {}, and none is number {}",
                                                  counted(static_cast<int>(count), "contender"), *number));
  }
  std::vector<Contender> contenders;
  for (std::size_t i = 0; i < count; ++i) {
    if (number.value_or(i + 1) == i + 1) contenders.push_back(recalled(folder, journal, i));
  }
  return contenders;
}

Contender KeptContenders::recalled(const std::filesystem::path& folder, const Journal& journal,
                                   std::size_t contender) {
  const std::filesystem::path own = journal.contenders[contender].folder;
  const auto held = std::make_shared<const HeldFolder>(folder);
  std::map<std::size_t, JournalEntry> in_order;
  for (const JournalEntry& entry : journal.entries) {
    if (entry.contender == contender) in_order.emplace(entry.place, entry);
  }
  const auto entries = std::make_shared<Entries>();
  for (auto& [place, entry] : in_order) {
    check_kept_plan(*held, own, entry);
    const std::string text = format_instance(parse_instance(read_text(folder / journal.inputs / entry.file)));
    // Of equal cases the first stands for all, but it may not hide a failure.
    if (entry.attempt.failed() || !entries->contains(text)) entries->insert_or_assign(text, entry);
    if (loaded_.empty()) first_cases_.emplace_back(entry.source).text = text;
  }

  Contender kept = journal.contenders[contender].contender;
  kept.name = folder.string() + ": " + kept.name;
  // The plan is judged again, so that a score always belongs to the files as they are.
  kept.recall = [entries, held, own](const std::string& input, Streams& streams) {
    const JournalEntry& entry = entries->at(input);
    const std::filesystem::path files = held->anchor() / own;
    streams = {kept_bytes(files / "out" / entry.file), kept_bytes(files / "err" / entry.file)};
    check_kept_plan(*held, own, entry);
    Attempt made = entry.attempt;
    if (!made.failed()) judge_attempt(made, streams.output, parse_instance({entry.file, input}));
    return made;
  };
  loaded_.push_back({kept.name, kept.budget, entries});
  return kept;
}

std::vector<std::string> KeptContenders::narrow(std::vector<Case>& cases) const {
  std::vector<std::string> notes;
  for (const Loaded& kept : loaded_) {
    const std::size_t asked = cases.size();
    const std::size_t lacking =
        std::erase_if(cases, [&](const Case& source) { return !kept.entries->contains(source.input()); });
    if (cases.empty()) throw InputError(kept.name, "it was kept for none of these cases");
    notes.push_back(fmt::format("\"{}\" is kept from an earlier eval{}.", kept.name,
                                kept.budget.empty() ? "" : ", with " + kept.budget + " a case"));
    if (lacking > 0)
      notes.back() +=
          fmt::format(" It lacks {} of the {} cases, which are left out for all.", lacking, asked);
  }
  return notes;
}

}  // namespace drover::cli
