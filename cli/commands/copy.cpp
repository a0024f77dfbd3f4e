#include <filesystem>

#include "cli/arguments/subcommand.hpp"
#include "core/input_error.hpp"
#include "evolve/store/run_view.hpp"
#include "evolve/store/schema.hpp"
#include "evolve/store/snapshot.hpp"
#include "support/scratch_folder.hpp"

namespace drover::cli {
namespace {

/// The copy is made beside its place, and gets its name when it is whole.
int run_copy(const Arguments& arguments) {
  namespace fs = std::filesystem;
  const fs::path run = arguments.operands[0];
  const fs::path copy = fs::weakly_canonical(fs::absolute(arguments.operands[1]) / "." / "x").parent_path();
  const RunView is_sound(run);
  if (exists(copy) && !(is_directory(copy) && is_empty(copy)))
    throw InputError(arguments.operands[1], "this name is taken; give a new folder for the copy");

  create_directories(copy.parent_path());
  const ScratchFolder scratch(".drover-", copy.parent_path());
  const fs::path draft = scratch.path() / "run";
  create_directory(draft);
  // The files come first: a store knows all that its run has written before.
  const std::string store(drover::detail::store_file_name);
  for (const fs::path& file : fs::directory_iterator(run)) {
    const std::string name = file.filename();
    if (is_regular_file(file) && !name.starts_with(store) && !name.starts_with(".drover-"))
      copy_file(file, draft / name);
  }
  drover::detail::copy_store(run / store, draft / store);
  rename(draft, copy);
  return exit_done;
}

const Registration copy_registration({
    .name = "copy",
    .summary = "Copy a run safely, also while it runs",
    .usage = "RUN DIR",
    .operands = {"RUN", "DIR"},
    .examples = {"drover copy runs/night backup/night"},
    .run = run_copy,
});

}  // namespace
}  // namespace drover::cli
