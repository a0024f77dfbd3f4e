#include "cli/arguments/subcommand.hpp"

#include <fmt/format.h>

#include <utility>

namespace drover::cli {
namespace {

std::map<std::string, Subcommand>& registered_subcommands() {
  static std::map<std::string, Subcommand> by_name;
  return by_name;
}

}  // namespace

std::optional<std::string> Arguments::value(std::string_view name) const {
  const std::vector<std::string> all = values(name);
  return all.empty() ? std::nullopt : std::optional(all.back());
}

std::vector<std::string> Arguments::values(std::string_view name) const {
  std::vector<std::string> all;
  for (const Given& given : options) {
    if (given.name == name) all.push_back(given.value);
  }
  return all;
}

std::string Arguments::required(std::string_view name) const {
  if (const std::optional<std::string> given = value(name)) return *given;
  throw UsageError(fmt::format("--{} is missing", name));
}

void Arguments::refuse_both(std::string_view first, std::string_view second) const {
  if (has(first) && has(second)) throw UsageError(fmt::format("give --{} or --{}, not both", first, second));
}

Registration::Registration(Subcommand subcommand) {
  std::string name = subcommand.name;
  registered_subcommands().emplace(std::move(name), std::move(subcommand));
}

const std::map<std::string, Subcommand>& subcommands() { return registered_subcommands(); }

}  // namespace drover::cli
