#include "cli/contenders/named_contenders.hpp"

#include <algorithm>

#include "cli/arguments/pipeline_argument.hpp"
#include "cli/arguments/program_options.hpp"
#include "core/text.hpp"
#include "evolve/store/run_view.hpp"
#include "strategies/catalogue/catalogue.hpp"

namespace drover::cli {
namespace {

struct Entry {
  Arguments::Given given;
  std::optional<std::string> label{};
};

/// A name belongs to the contender before it, or else to the first. As many names as contenders go in order.
std::vector<Entry> entries_of(const Arguments& arguments) {
  std::vector<Entry> entries;
  std::vector<std::pair<std::size_t, std::string>> names;
  for (const Arguments::Given& given : arguments.options) {
    if (given.name == "name") names.emplace_back(std::max<std::size_t>(1, entries.size()) - 1, given.value);
    if (given.name == "pipeline" || given.name == "command" || given.name == "source" || given.name == "kept")
      entries.push_back({given});
  }
  if (entries.empty()) entries.push_back({{"pipeline", default_pipeline}});
  for (std::size_t place = 0; place < names.size(); ++place) {
    Entry& entry = entries[names.size() == entries.size() ? place : names[place].first];
    if (entry.label)
      throw UsageError("--name " + quote(names[place].second) + " is a second name for one contender");
    entry.label = names[place].second;
  }
  return entries;
}

/// A built-in and a run come first, should a kept folder have the same name.
bool is_kept_name(const std::string& name) {
  return !builtin_pipeline(name) && !is_run_folder(name) && !is_run_folder(name.substr(0, name.rfind(':'))) &&
         names_kept_folder(name);
}

}  // namespace

std::vector<Contender> named_contenders(const Arguments& arguments, const Allowance& allowance,
                                        KeptContenders& kept, std::optional<Workshop>& workshop) {
  const Judge judged_by = read_judge(arguments);
  const auto own_workshop = [&]() -> const Workshop& { return workshop ? *workshop : workshop.emplace(); };
  std::vector<Contender> contenders;
  for (const auto& [given, label] : entries_of(arguments)) {
    const auto& [option, value] = given;
    if (option == "kept" || (option == "pipeline" && is_kept_name(value))) {
      if (judged_by.is_foreign()) throw UsageError("a kept comparison is of drover's own contest");
      const std::vector<Contender> loaded = kept.load(value);
      if (label && loaded.size() > 1)
        throw UsageError("--name labels one contender; choose it as in --kept FOLDER:2");
      contenders.insert(contenders.end(), loaded.begin(), loaded.end());
    } else if (option == "source") {
      contenders.push_back(source_contender(
          value, read_compile(arguments).value_or(default_compile_command()), own_workshop()));
    } else {
      contenders.push_back(option == "command"
                               ? command_contender(value)
                               : pipeline_contender(value, load_pipeline(value).tree, allowance));
    }
    if (label) contenders.back().name = *label;
    if (judged_by.is_foreign()) set_judge(contenders.back(), judged_by, own_workshop());
  }
  return contenders;
}

}  // namespace drover::cli
