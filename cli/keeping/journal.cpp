#include "cli/keeping/journal.hpp"

#include <fmt/format.h>

#include <fstream>

#include "cli/output/json.hpp"
#include "core/input_error.hpp"
#include "core/text.hpp"

namespace drover::cli {
namespace {

constexpr int journal_version = 1;

Failure failure_named(const std::string& name) {
  for (int number = 0; number <= static_cast<int>(Failure::illegal_plan); ++number) {
    if (name_of(static_cast<Failure>(number)) == name) return static_cast<Failure>(number);
  }
  throw std::invalid_argument("there is no failure " + quote(name));
}

Journal parse_head(const Json& head) {
  if (const int version = head.at("version"); version > journal_version) {
    throw std::invalid_argument(fmt::format("it has format {} and this drover knows {}; use a newer drover",
                                            version, journal_version));
  }
  Journal journal{head.at("inputs"), {}};
  for (const Json& kept : head.at("contenders")) {
    const std::chrono::duration<double> limit(kept.at("time_limit_seconds").get<double>());
    journal.contenders.push_back({{kept.at("name"),
                                   {},
                                   std::chrono::round<std::chrono::nanoseconds>(limit),
                                   kept.at("pipeline"),
                                   kept.at("budget")},
                                  kept.at("folder")});
  }
  return journal;
}

JournalEntry parse_entry(const Json& line, std::size_t contenders) {
  JournalEntry entry{line.at("contender"),
                     line.at("case"),
                     line.at("file"),
                     {{}, line.at("input")},
                     {failure_named(line.at("failure")), line.at("cause"), line.at("score"), 0,
                      line.at("seconds"), line.at("peak_memory_mib")}};
  if (!line.at("seed").is_null()) entry.source.seed = line.at("seed").get<std::uint64_t>();
  if (entry.contender >= contenders) throw std::invalid_argument("the head has no such contender");
  return entry;
}

}  // namespace

std::string journal_head(const Journal& journal) {
  Json head{{"version", journal_version}, {"inputs", journal.inputs}};
  for (const auto& [contender, folder] : journal.contenders) {
    head["contenders"].push_back(
        {{"name", contender.name},
         {"folder", folder},
         {"pipeline", contender.pipeline},
         {"budget", contender.budget},
         {"time_limit_seconds", std::chrono::duration<double>(contender.time_limit).count()}});
  }
  return json_text(head) + '\n';
}

std::string journal_line(const JournalEntry& entry) {
  const Attempt& made = entry.attempt;
  return json_text({{"contender", entry.contender},
                    {"case", entry.place},
                    {"file", entry.file},
                    {"seed", null_unless(entry.source.seed.has_value(), entry.source.seed.value_or(0))},
                    {"input", entry.source.file},
                    {"score", made.score},
                    {"seconds", made.seconds},
                    {"peak_memory_mib", made.peak_memory_mib},
                    {"failure", std::string(name_of(made.failure))},
                    {"cause", made.cause}}) +
         '\n';
}

bool is_kept_folder(const std::filesystem::path& folder) {
  std::error_code no_path;
  return is_regular_file(folder / journal_name, no_path);
}

Journal read_journal(const std::filesystem::path& folder) {
  if (!is_kept_folder(folder))
    throw InputError(folder.string(),
                     fmt::format("not a folder of 'eval --keep': it has no {}", journal_name));
  const std::string file = folder / journal_name;
  std::ifstream lines(file, std::ios::binary);
  if (!lines) throw InputError(file, "cannot be read");
  Journal journal;
  int number = 1;
  try {
    for (std::string line; std::getline(lines, line); ++number) {
      if (line.find_first_not_of(" \r") == std::string::npos || (lines.eof() && !Json::accept(line)))
        continue;
      if (journal.contenders.empty()) {
        journal = parse_head(Json::parse(line));
      } else {
        journal.entries.push_back(parse_entry(Json::parse(line), journal.contenders.size()));
      }
    }
  } catch (const Json::exception&) {
    throw InputError(file, number, 0, "this line is not as 'eval --keep' wrote it");
  } catch (const std::invalid_argument& fault) {
    throw InputError(file, number, 0, fault.what());
  }
  return journal;
}

}  // namespace drover::cli
