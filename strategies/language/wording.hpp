#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "strategies/language/grammar.hpp"

// The phrases that messages about pipelines are made of.
namespace drover {

/// "an order", "a list of numbers".
std::string describe(const Type& type);

/// What a scope adds to those before it: "the instance", "the robot".
std::string describe(Scope scope);

/// "1 item", "2 items".
std::string counted(int count, const std::string& noun);

/// "; did you mean 'x'?" with the nearest of `valid`, and the others too if none is close.
std::string suggest(std::string_view name, const std::vector<std::string>& valid);

std::string too_deep();
std::string too_large();

/// Whether `name` is written with letters, unlike `+`.
bool is_word(std::string_view name);

}  // namespace drover
