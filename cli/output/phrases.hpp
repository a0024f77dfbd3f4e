#pragma once

#include <chrono>
#include <string>

namespace drover::cli {

/// How the user can call this program again, as a word of the shell: ./run starts one that is not on the
/// PATH.
std::string own_command();

/// Such as 1:02:03.
std::string clock_time(std::chrono::duration<double> time);

}  // namespace drover::cli
