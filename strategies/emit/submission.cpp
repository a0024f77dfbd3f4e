#include "strategies/emit/submission.hpp"

#include <sstream>
#include <stdexcept>

#include "strategies/catalogue/catalogue.hpp"
#include "strategies/emit/amalgam.hpp"
#include "strategies/emit/pipeline_code.hpp"
#include "strategies/language/check.hpp"
#include "strategies/language/expressions.hpp"
#include "strategies/language/print.hpp"

namespace drover {
namespace {

void collect_headers(const Tree& tree, std::set<std::string>& headers) {
  for (const Tree& child : tree.children) collect_headers(child, headers);
  const Symbol* symbol = pipeline_grammar().find(tree.name);
  if (symbol != nullptr && symbol->is_primitive()) headers.insert(registry().entry(tree.name).header);
}

void collect_tables(const Tree& tree, std::set<std::string>& headers) {
  for (const Tree& child : tree.children) collect_tables(child, headers);
  const std::string_view table = detail::table_of(tree.name);
  if (!table.empty()) headers.insert("strategies/features/" + std::string(table) + ".hpp");
}

detail::Amalgam library_for(const Tree& pipeline) {
  std::vector<std::string> headers{"core/contest_io.hpp", "strategies/base/kinds.hpp",
                                   "strategies/language/operators.hpp"};
  std::set<std::string> tables;
  collect_tables(pipeline, tables);
  headers.insert(headers.end(), tables.begin(), tables.end());
  std::set<std::string> primitives;
  collect_headers(pipeline, primitives);
  // In the order in which the build compiled them.
  for (const Entry& entry : registry().entries) {
    if (primitives.contains(entry.header)) headers.push_back(entry.header);
  }
  return detail::amalgamate(headers, registry());
}

std::string opening_comment(const Tree& pipeline) {
  std::string text =
      "// A solver for AtCoder's \"Group Commands and Wall Planning\", written by `drover emit` from this\n"
      "// pipeline. The primitives come first; the pipeline as C++, and its budget, are at the end.\n//\n";
  std::istringstream lines(pretty(pipeline, pipeline_grammar()));
  for (std::string line; std::getline(lines, line);) text += "//   " + line + "\n";
  return text;
}

std::string budget_code(const EmitOptions& options) {
  if (options.work) return "drover::Budget::of_work(" + std::to_string(*options.work) + ")";
  const auto milliseconds = std::chrono::duration_cast<std::chrono::milliseconds>(options.time);
  const std::string time = milliseconds == options.time
                               ? "milliseconds(" + std::to_string(milliseconds.count()) + ")"
                               : "nanoseconds(" + std::to_string(options.time.count()) + ")";
  return "drover::Budget::of_time(std::chrono::" + time + ", process_start)";
}

std::string main_code(const EmitOptions& options) {
  return "int main() {\n"
         "  const drover::Instance instance = drover::read_instance(std::cin);\n"
         "  const auto budget = " +
         budget_code(options) +
         ";\n"
         "  drover::Context context(instance, budget, /*rng_seed=*/" +
         std::to_string(options.rng_seed) +
         "U);\n"
         "  const drover::Solver solver = drover::make_solver(context.features);\n"
         "  std::cout << drover::format_plan(solver(context));\n"
         "}\n";
}

}  // namespace

std::string emit_submission(const Tree& pipeline, const EmitOptions& options) {
  if (const auto fault = find_fault(pipeline, pipeline_grammar())) throw std::invalid_argument(*fault);
  detail::Amalgam amalgam = library_for(pipeline);
  amalgam.standard_includes.insert({"<chrono>", "<iostream>", "<vector>"});

  std::string text = opening_comment(pipeline) + "\n";
  for (const std::string& name : amalgam.standard_includes) text += "#include " + name + "\n";
  if (!options.work) {
    text += "\n// Set before any other global, so that the budget covers all that the process does.\n";
    text += "static const auto process_start = std::chrono::steady_clock::now();\n";
  }
  text += "\n" + amalgam.code + "\n// ---- the pipeline ----\n\nnamespace drover {\n\n";
  text += pipeline_code(pipeline, pipeline_grammar()) + "\n}  // namespace drover\n\n" + main_code(options);
  if (text.size() > max_submission_bytes) {
    throw std::length_error("the submission takes " + std::to_string(text.size() >> 10) +
                            " KiB, but AtCoder accepts at most 512 KiB");
  }
  return text;
}

}  // namespace drover
