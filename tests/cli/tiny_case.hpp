#pragma once

#include <string>

#include "tests/cli/program.hpp"

namespace drover::testing {

/// Two robots that one group command brings home.
inline const std::string tiny_instance = "3 2\n2 0 1 0\n2 2 1 2\n00\n00\n00\n000\n000\n";

/// The walls and groups of a plan for it.
inline const std::string tiny_plan_head = "00\n00\n00\n000\n000\n0 0\n";

/// Holds that instance as in/a.txt, and plans for it that score 1, 2 and 200 as 1.txt, 2.txt and 200.txt.
class TinyShell : public Shell {
 public:
  TinyShell() {
    std::filesystem::create_directory(folder() / "in");
    write("in/a.txt", tiny_instance);
    write("1.txt", tiny_plan_head + "g 0 U\n");
    write("2.txt", tiny_plan_head + "i 0 U\ni 1 U\n");
    write("200.txt", tiny_plan_head);
  }
};

}  // namespace drover::testing
