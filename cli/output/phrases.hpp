#pragma once

#include <chrono>
#include <string>

namespace drover::cli {

/// How the user can call this program again, as a word of the shell: ./run starts one that is not on the
/// PATH.
std::string own_command();

/// Such as 1:02:03.
std::string clock_time(std::chrono::duration<double> time);

/// The run's folder as `--pipeline` takes it, where a bare word could be an option or a built-in's name.
std::string run_word(const std::string& folder, const std::string& suffix = "");

/// A share of 1 in percent, with one decimal. Where that would hide it, it has two significant digits.
std::string gain_percent(double share);

/// A mean with one decimal, which says so itself if failed cases are left out of it.
std::string mean_text(double mean, int solved, int failed);

}  // namespace drover::cli
