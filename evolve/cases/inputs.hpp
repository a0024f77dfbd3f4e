#pragma once

#include <functional>

#include "evolve/store/chosen_cases.hpp"

namespace drover {

inline constexpr std::size_t max_input_files = 100'000;

/// Loads the files with these names, drops those equal to an earlier one, and gives a fifth of the rest to
/// selection and a fifth to the test, each spread over the sorts of board. Which gets which depends only on
/// the instances, and on `seen`, none of which is for the test. Throws `InputError` for no names, and for
/// more than `max_input_files`.
ChosenCases choose_inputs(const std::string& folder, std::vector<std::string> names,
                          const std::function<Instance(const std::string& name)>& load,
                          const InstanceHashes& seen = {});

/// The same for the files of another contest, whose bytes `load` gives. They are spread by their sizes.
ChosenCases choose_foreign_inputs(const std::string& folder, std::vector<std::string> names,
                                  const std::function<std::string(const std::string& name)>& load,
                                  const InstanceHashes& seen);

/// Whether both have the same instances, under any names.
bool have_same_inputs(const ChosenCases& a, const ChosenCases& b);

}  // namespace drover
