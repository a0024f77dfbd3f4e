#include "evolve/run/result_files.hpp"

#include <fmt/format.h>

#include <fstream>
#include <sstream>

#include "evolve/cases/breeding_note.hpp"
#include "strategies/language/print.hpp"

namespace drover::detail {
namespace {

bool is_taken(const std::filesystem::path& name) {
  std::error_code unreadable;
  return std::filesystem::exists(std::filesystem::symlink_status(name, unreadable));
}

void update_file(RunStore& store, const std::filesystem::path& name, std::string_view content,
                 RunObserver& observer) {
  // First, so that after a kill the file is still known for the run's own.
  store.note_written(content);
  const HeldFolder& folder = store.folder();
  const std::filesystem::path file = folder.anchor() / name;
  std::ostringstream present;
  present << std::ifstream(file, std::ios::binary).rdbuf();
  if (present.view() == content) return;
  if (is_taken(file) && !store.has_written(present.view())) {
    std::string kept;
    for (int number = 1; kept.empty() || is_taken(folder.anchor() / kept); ++number)
      kept = fmt::format("{}.kept-{}{}", name.stem().string(), number, name.extension().string());
    std::filesystem::rename(file, folder.anchor() / kept);
    observer.on_note(fmt::format("{} was edited, or is from an older drover: it is kept as {}.",
                                 (folder.name() / name).string(), (folder.name() / kept).string()));
  }
  folder.write(name, content);
}

}  // namespace

void write_result_files(RunStore& store, const Problem& problem, RunObserver& observer) {
  const Candidate result = store.result().value();
  const Tree tree = problem.tree_of(result.pipeline);
  if (problem.notation) return update_file(store, submission_file_name, problem.submission(tree), observer);
  const std::string note = result_note(store);
  const std::string comment = fmt::format("Candidate {} of its run: {}, generation {}.{}{}", result.id,
                                          result.origin, result.generation, note.empty() ? "" : "\n", note);
  update_file(store, champion_file_name, pipeline_file_text(tree, *problem.grammar, comment), observer);
  update_file(store, submission_file_name, breeding_line("# " + note) + problem.submission(tree), observer);
}

}  // namespace drover::detail
