#include "cli/report/report.hpp"

#include <iostream>

#include "cli/arguments/outputs.hpp"
#include "cli/arguments/subcommand.hpp"
#include "cli/output/json.hpp"
#include "cli/output/page.hpp"
#include "cli/side_by_side/side_by_side.hpp"
#include "support/output_file.hpp"

namespace drover::cli {
namespace {

void show_report(const Arguments& arguments, const std::string& page, const Json& data,
                 const std::string& text) {
  if (const std::optional<std::string> file = read_output(arguments, "html"))
    write_file(*file, render_page(page, data));
  std::cout << (arguments.has("json") ? json_text(data, 2) + '\n' : text);
}

int run_report(const Arguments& arguments) {
  const std::vector<std::string>& folders = arguments.operands;
  if (folders.size() == 1) {
    const Report report = read_report(RunView(folders.front()), folders.front());
    show_report(arguments, "report", report_json(report),
                arguments.has("full") ? full_report_text(report) : report_text(report));
  } else {
    const std::vector<ListedRun> runs = read_side_by_side(folders);
    show_report(arguments, "side_by_side", side_by_side_json(runs), side_by_side_text(runs));
  }
  return exit_done;
}

const Registration report_registration({
    .name = "report",
    .summary = "Show the state of a run, also while it runs, or several runs side by side",
    .usage = "RUN... [--full] [--html FILE] [--json]",
    .operands = {"RUN"},
    .last_operand_repeats = true,
    .options = {{"full", "", "Print every table of a run, not only the first screen"},
                {"html", "FILE", "Also write the report as one page that works offline"},
                {"json", "", "Write JSON, with all that the page shows"}},
    .examples = {"drover report runs/first", "drover report runs/first --html report.html",
                 "drover report runs/first runs/night --html both.html"},
    .run = run_report,
});

}  // namespace
}  // namespace drover::cli
