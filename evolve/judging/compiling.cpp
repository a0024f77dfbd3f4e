#include "evolve/judging/compiling.hpp"

#include <sys/file.h>

#include <boost/algorithm/string/replace.hpp>
#include <boost/container_hash/hash.hpp>
#include <cstdio>
#include <memory>
#include <sstream>

#include "evolve/judging/shell_command.hpp"
#include "support/decoding.hpp"
#include "support/output_file.hpp"

namespace drover {
namespace {

namespace fs = std::filesystem;

constexpr int quoted_lines = 12;
constexpr std::size_t most_headers = 1000;

void add_with_headers(Build& build, const fs::path& file, const std::string& bytes) {
  std::istringstream lines(build.contents[file] = recoded(bytes, encoding_of(bytes), "UTF-8"));
  for (std::string line; std::getline(lines, line);) {
    const std::size_t open = line.find('"');
    const std::size_t close = line.find('"', open + 1);
    if (close == std::string::npos || line.find('#') > open || line.find("include") > open) continue;
    const fs::path header = (file.parent_path() / line.substr(open + 1, close - open - 1)).lexically_normal();
    std::error_code none;
    if (!build.contents.contains(header) && build.contents.size() < most_headers &&
        is_regular_file(header, none))
      add_with_headers(build, header, read_bytes(header));
  }
}

/// From the first error on, since warnings may come before it. The lines that the compiler quotes are left
/// out, for in a tunable copy they are the wrong ones.
std::string complaint_of(const ProcessResult& result) {
  if (result.has_succeeded()) return "the command that compiles wrote no {program}";
  const std::string text = result.errors + result.output;
  const std::size_t error = text.find("error");
  std::istringstream lines(error == std::string::npos ? text : text.substr(text.rfind('\n', error) + 1));
  std::string complaint;
  std::string line;
  for (int count = 0; count < quoted_lines && std::getline(lines, line);) {
    if (line.find('|') != line.find_first_not_of(" 0123456789"))
      complaint += (count++ == 0 ? "" : "\n") + line.substr(0, 300);
  }
  return complaint.empty() ? "the command that compiles failed without a word" : complaint;
}

/// Returns what went wrong, if anything. The files keep their paths below `folder`, so includes find one
/// another.
std::string compile_in(const fs::path& folder, const Build& build) {
  const std::string mirror = folder / "source";
  const std::string source = mirror + build.file + (fs::path(build.file).has_extension() ? "" : ".cpp");
  for (const auto& [file, content] : build.contents)
    write_file(file == build.file ? source : mirror + file, content);
  const std::string command =
      with_places_filled(build.compile, {{"{source}", source}, {"{program}", folder / "program"}});
  const ProcessResult result =
      run_process({"/bin/sh", "-c", command}, "",
                  {compile_time_limit, folder, {"TMPDIR=" + folder.string()}, max_output});
  if (result.has_succeeded() && exists(folder / "program")) return "";
  ProcessResult shown = result;
  boost::replace_all(shown.errors, mirror, "");
  return complaint_of(shown);
}

}  // namespace

std::string default_compile_command() {
  return std::string("g++ ") + judges_gcc_flags + " {source} -o {program}";
}

Build build_of(const std::string& file, const std::string& source, const std::string& compile) {
  Build build{fs::absolute(file).lexically_normal(), compile};
  add_with_headers(build, build.file, source);
  return build;
}

fs::path compiled(const Build& build, const fs::path& workshop) {
  std::size_t key = std::hash<std::string>{}(build.file + build.compile);
  for (const auto& [file, content] : build.contents)
    boost::hash_combine(key, std::hash<std::string>{}(content));
  const fs::path folder = workshop / std::to_string(key);
  const fs::path verdict = folder / "verdict";
  if (!exists(verdict)) {
    create_directory(folder);
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> lock(std::fopen((folder / "lock").c_str(), "we"),
                                                               std::fclose);
    if (!lock || flock(fileno(lock.get()), LOCK_EX) != 0)
      throw std::system_error(errno, std::generic_category(), folder);
    if (!exists(verdict)) write_file(verdict, compile_in(folder, build));
  }
  if (!is_empty(verdict)) throw CompileError(read_bytes(verdict));
  return folder / "program";
}

}  // namespace drover
