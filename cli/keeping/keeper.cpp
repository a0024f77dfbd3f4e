#include "cli/keeping/keeper.hpp"

#include <fmt/format.h>
#include <sys/stat.h>

#include <algorithm>
#include <cstring>
#include <iostream>
#include <set>

#include "cli/output/json.hpp"
#include "cli/output/page.hpp"
#include "core/formats.hpp"
#include "core/input_error.hpp"
#include "support/decoding.hpp"
#include "support/interruption.hpp"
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

}  // namespace

Keeper::Keeper(const std::filesystem::path& folder, Comparison head, const std::vector<Case>& cases,
               const Allowance& allowance)
    : folder_(folder), cases_(cases), allowance_(allowance), kept_(std::move(head)) {
  const std::filesystem::path journal = folder_.anchor() / journal_name;
  if (is_taken(folder_.anchor() / index_name) && !is_taken(journal))
    throw InputError((folder / index_name).string(),
                     "--keep would overwrite this file; choose another folder");
  // Of several evals that start together, only one can create it.
  journal_.reset(std::fopen(journal.c_str(), "wxe"));
  if (!journal_ && errno == EEXIST) {
    throw InputError(folder.string(),
                     "an earlier eval is kept here. Keep this one in another folder; --kept " +
                         shell_word(folder.string()) + " compares it with the earlier one");
  }
  if (!journal_) throw InputError(folder.string(), std::string("cannot be written: ") + std::strerror(errno));

  const std::vector<Contender>& contenders = kept_.contenders;
  kept_.cases.resize(cases.size());
  layout_ = {{new_folder("in"), {}}, new_folder("replays"), kept_file_names(cases)};
  for (std::size_t i = 0; i < contenders.size(); ++i)
    layout_.journal.contenders.push_back(
        {contenders[i], new_folder(contender_folder(i, contenders[i].name))});
  append_to_journal(journal_head(layout_.journal));
  folder_.write(layout_.replays + "/replay.html", render_page("replay", nullptr));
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
    std::cerr << fmt::format("Kept {} of {} cases: open {}\n", whole, kept_.cases.size(),
                             shell_word((folder_.name() / index_name).string()));
  };
  try {
    Comparison head = kept_;
    head.cases.clear();
    kept_ = compare(head, cases_, jobs, [this](const auto&... made) { keep(made...); });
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
  const std::filesystem::path own = layout_.journal.contenders[contender].folder;
  check_folder();
  if (result.finished == 1) folder_.write(layout_.journal.inputs + "/" + file, format_instance(instance));
  folder_.write(own / "out" / file, streams.output);
  folder_.write(own / "err" / file, streams.errors);
  folder_.write(fmt::format("{}/{}-{}.js", layout_.replays, place, contender),
                kept_replay(so_far, place, contender, instance, streams.output, layout_));
  // Last, so that the journal names only files that are whole.
  append_to_journal(journal_line({contender, place, file, result.source, result.attempts[contender]}));
  kept_.cases[place] = result;
  if (result.finished == kept_.contenders.size() && Clock::now() >= next_index_) write_index();
}

void Keeper::write_index() {
  // Often enough to outlast a kill, and at no more than a fiftieth of one job's time.
  constexpr int pause_ratio = 50;
  const Clock::time_point start = Clock::now();
  check_folder();
  folder_.write(index_name, kept_index(kept_, allowance_, layout_));
  next_index_ = Clock::now() + pause_ratio * (Clock::now() - start);
}

void Keeper::append_to_journal(const std::string& line) {
  if (std::fputs(line.c_str(), journal_.get()) >= 0 && std::fflush(journal_.get()) == 0) return;
  const int cause = errno;
  throw std::system_error(cause, std::generic_category(),
                          (folder_.name() / journal_name).string() + ": cannot be written");
}

void Keeper::check_folder() const {
  folder_.check();
  if (struct stat status{}; fstat(fileno(journal_.get()), &status) != 0 || status.st_nlink == 0)
    throw InputError((folder_.name() / journal_name).string(), "the file was removed while it was in use");
}

std::string Keeper::new_folder(const std::string& name) const {
  std::string free = name;
  for (int number = 2; is_taken(folder_.anchor() / free); ++number) free = fmt::format("{}-{}", name, number);
  std::error_code error;
  create_directory(folder_.anchor() / free, error);
  if (error) throw InputError(folder_.name().string(), "cannot be written: " + error.message());
  return free;
}

}  // namespace drover::cli
