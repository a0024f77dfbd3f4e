#pragma once

#include <string>

namespace drover::cli {

/// False also for what cannot be a path, such as a long list of seeds.
bool path_exists(const std::string& path);

/// The path that was meant, where `kind` is how the help shows it: FILE, DIR, RUN, P and so on. A file of a
/// run stands for its folder. Other kinds of value are left alone.
std::string meant_path(const std::string& kind, const std::string& typed);

/// `meant_path` for the value of `taker`, which is an option with its dashes or an operand. Throws InputError
/// for a pattern, for a file in place of a folder, and for a folder in place of a file.
std::string checked_path(const std::string& taker, const std::string& kind, const std::string& typed);

/// What to give `taker` in place of a pattern or of several files, of which `path` is one.
std::string path_advice(const std::string& taker, const std::string& path);

/// Whether the word has a slash or an extension, like `100/seeds` or `100.txt`.
bool looks_like_file(const std::string& word);

/// Whether a value of `--seeds` is meant as a path, even if there is no such file.
bool names_seed_file(const std::string& value);

}  // namespace drover::cli
