#pragma once

#include <string>
#include <vector>

#include "evolve/marks/marks.hpp"
#include "strategies/language/changes.hpp"

namespace drover {

/// A user's program as something to breed. A tree has one child for each mark, and its text one line
/// `NAME = VALUE` for each.
class MarkedSource {
 public:
  /// Throws InputError.
  MarkedSource(const std::string& file, const std::string& bytes);

  const std::vector<Mark>& marks() const { return marks_; }
  /// As UTF-8, if a byte-order mark names another encoding.
  const std::string& source() const { return source_; }
  const Grammar& grammar() const { return grammar_; }
  Tree start() const { return grammar_.symbols.front().with_defaults(); }

  std::string text_of(const Tree& tree) const;
  /// Throws InputError.
  Tree tree_of(const std::string& text) const;
  /// The start, with what changed between two texts of another source, wherever a mark of that name can have
  /// it.
  Tree carried_over(const std::string& other_start, const std::string& other_end) const;

  /// The file, byte for byte, but for the values that differ from the start.
  std::string written(const Tree& tree) const;

  /// The marks that `--vary` names, as `Freedom` takes them. Throws InputError.
  std::vector<std::string> parts_named(const std::vector<std::string>& names) const;

 private:
  void add_parameter(const Mark& mark, Symbol& root);

  std::string encoding_;
  std::string source_;
  std::vector<Mark> marks_;
  std::string cast_ = "(double)";
  Grammar grammar_;
};

/// The names and values in the text of a program's tree.
std::vector<std::pair<std::string, std::string>> values_in(const std::string& text);
/// Between two such texts.
std::vector<Change> changed_values(const std::string& before, const std::string& after);

}  // namespace drover
