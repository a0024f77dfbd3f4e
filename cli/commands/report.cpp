#include "cli/report/report.hpp"

#include <iostream>

#include "cli/arguments/files.hpp"
#include "cli/arguments/subcommand.hpp"

namespace drover::cli {
namespace {

int run_report(const Arguments& arguments) {
  const Report report = read_report(arguments.operands.front());
  if (const std::optional<std::string> file = arguments.value("html")) write_file(*file, report_page(report));
  std::cout << report_text(report);
  return exit_done;
}

const Registration report_registration({
    .name = "report",
    .summary = "Show the state of a run, also while it runs",
    .usage = "RUN [--html FILE]",
    .operands = {"RUN"},
    .options = {{"html", "FILE", "Also write the report as one page that works offline"}},
    .examples = {"drover report runs/first", "drover report runs/first --html report.html"},
    .run = run_report,
});

}  // namespace
}  // namespace drover::cli
