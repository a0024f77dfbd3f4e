#pragma once

#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace drover::cli {

enum ExitStatus : int { exit_done = 0, exit_failed = 1, exit_bad_usage = 2 };

/// A wrong command line, which ends with `exit_bad_usage`. Any other exception ends with `exit_failed`.
class UsageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

struct Option {
  std::string name;  ///< Without the dashes.
  /// How the help shows the value; empty for a flag. It also says which spellings are understood: T is a
  /// time, S seeds, P a pipeline, RUN a run, and FILE and DIR are paths.
  std::string value;
  std::string help;
  bool repeats = false;
  char letter = '\0';  ///< The short form, if there is one.
};

/// A command line that has only the declared options, and exactly the declared operands.
struct Arguments {
  struct Given {
    std::string name;
    std::string value;
  };

  std::vector<Given> options;  ///< In the order typed.
  std::vector<std::string> operands;

  bool has(std::string_view name) const { return value(name).has_value(); }
  std::optional<std::string> value(std::string_view name) const;
  std::vector<std::string> values(std::string_view name) const;

  /// These throw UsageError.
  std::string required(std::string_view name) const;
  void refuse_both(std::string_view first, std::string_view second) const;
};

struct Subcommand {
  std::string name;
  std::string summary;  ///< One line without a full stop.
  std::string usage;    ///< What follows the name in the synopsis.
  std::vector<std::string> operands{};
  bool last_operand_repeats = false;
  std::vector<Option> options{};
  std::vector<std::string> examples;  ///< Whole command lines.
  int (*run)(const Arguments&);
};

/// A subcommand joins the program through a constant of this type in its own file.
struct Registration {
  explicit Registration(Subcommand subcommand);
};

const std::map<std::string, Subcommand>& subcommands();

}  // namespace drover::cli
