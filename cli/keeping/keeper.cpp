#include "cli/keeping/keeper.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <fstream>
#include <iostream>
#include <set>

#include "cli/arguments/files.hpp"
#include "cli/evaluation/interruption.hpp"
#include "cli/output/json.hpp"
#include "cli/output/page.hpp"
#include "core/formats.hpp"
#include "evolve/store/replace_file.hpp"
#include "evolve/store/run_view.hpp"
#include "support/output_file.hpp"
#include "support/shell_word.hpp"

namespace drover::cli {
namespace {

constexpr const char* index_name = "index.html";

bool is_taken(const std::filesystem::path& path) {
  std::error_code missing;
  return exists(symlink_status(path, missing));
}

/// Such as "2-runs-first".
std::string contender_folder(std::size_t contender, const std::string& name) {
  constexpr std::size_t longest = 32;
  std::string folder = std::to_string(contender + 1) + "-";
  for (const char letter : name) {
    const bool is_plain = (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z') ||
                          (letter >= '0' && letter <= '9');
    if (folder.size() < longest && (is_plain || !folder.ends_with('-'))) folder += is_plain ? letter : '-';
  }
  if (folder.ends_with('-')) folder.pop_back();
  return folder;
}

/// Distinct, and in UTF-8, so that the journal and the pages can name them.
std::vector<std::string> kept_file_names(const std::vector<Case>& cases) {
  std::set<std::string> used;
  std::vector<std::string> names;
  for (const Case& source : cases) {
    std::string name = valid_utf8(source.file_name());
    while (!used.insert(name).second) name.insert(0, "_");
    names.push_back(name);
  }
  return names;
}

void append_line(const std::filesystem::path& file, const std::string& line) {
  std::ofstream output(file, std::ios::binary | std::ios::app);
  if (!(output << line).flush())
    throw std::system_error(errno, std::generic_category(), file.string() + ": cannot be written");
}

}  // namespace

Keeper::Keeper(std::filesystem::path folder, const std::vector<Contender>& contenders,
               const std::vector<Case>& cases, const Allowance& allowance, std::vector<std::string> notes)
    : folder_(std::move(folder)),
      cases_(cases),
      allowance_(allowance),
      kept_{contenders, {}, std::move(notes)} {
  if (is_taken(folder_ / journal_name)) {
    throw InputError(folder_.string(),
                     "an earlier eval is kept here. Keep this one in another folder; --kept " +
                         shell_word(folder_.string()) + " compares it with the earlier one");
  }
  if (is_taken(folder_ / index_name))
    throw InputError((folder_ / index_name).string(),
                     "--keep would overwrite this file; choose another folder");
  std::error_code error;
  create_directories(folder_, error);
  if (error) throw InputError(folder_.string(), "the folder cannot be made: " + error.message());

  kept_.cases.resize(cases.size());
  layout_ = {{new_folder("in"), {}}, new_folder("replays"), kept_file_names(cases)};
  for (std::size_t i = 0; i < contenders.size(); ++i)
    layout_.journal.contenders.push_back(
        {contenders[i], new_folder(contender_folder(i, contenders[i].name))});
  append_line(folder_ / journal_name, journal_head(layout_.journal));
  write_file(folder_ / layout_.replays / "replay.html", render_page("replay", nullptr));
  write_index();
  next_index_ = {};
}

Comparison Keeper::run(int jobs) {
  const HeldInterruption until_written;
  const auto finish = [this] {
    write_index();
    const auto whole = std::count_if(
        kept_.cases.begin(), kept_.cases.end(),
        [this](const CaseResult& result) { return result.finished == kept_.contenders.size(); });
    std::cerr << fmt::format("Kept {} of {} cases: open {}\n", whole, cases_.size(),
                             printable((folder_ / index_name).string()));
  };
  try {
    compare(kept_.contenders, cases_, jobs, [this](const auto&... made) { keep(made...); });
  } catch (...) {
    finish();
    throw;
  }
  finish();
  return kept_;
}

void Keeper::keep(const Comparison& so_far, std::size_t place, std::size_t contender,
                  const Instance& instance, const Streams& streams) {
  const CaseResult& result = so_far.cases[place];
  const std::string& file = layout_.files[place];
  const std::filesystem::path own = folder_ / layout_.journal.contenders[contender].folder;
  if (result.finished == 1) write_file(folder_ / layout_.journal.inputs / file, format_instance(instance));
  write_file(own / "out" / file, streams.output);
  write_file(own / "err" / file, streams.errors);
  write_file(folder_ / layout_.replays / fmt::format("{}-{}.js", place, contender),
             kept_replay(so_far, place, contender, instance, streams.output, layout_));
  // Last, so that the journal names only files that are whole.
  append_line(folder_ / journal_name,
              journal_line({contender, place, file, result.source, result.attempts[contender]}));
  kept_.cases[place] = result;
  if (result.finished == kept_.contenders.size() && Clock::now() >= next_index_) write_index();
}

void Keeper::write_index() {
  // Often enough to outlast a kill, and at no more than a fiftieth of one job's time.
  constexpr int pause_ratio = 50;
  const Clock::time_point start = Clock::now();
  drover::detail::replace_file(folder_ / index_name, kept_index(kept_, allowance_, layout_));
  next_index_ = Clock::now() + pause_ratio * (Clock::now() - start);
}

std::string Keeper::new_folder(const std::string& name) const {
  std::string free = name;
  for (int number = 2; is_taken(folder_ / free); ++number) free = fmt::format("{}-{}", name, number);
  std::error_code error;
  create_directory(folder_ / free, error);
  if (error) throw InputError(folder_.string(), "cannot be written: " + error.message());
  return free;
}

}  // namespace drover::cli
