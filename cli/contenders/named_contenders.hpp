#pragma once

#include "cli/arguments/subcommand.hpp"
#include "cli/keeping/kept_contenders.hpp"

namespace drover::cli {

/// Those of `--pipeline`, `--command`, `--source` and `--kept`, in the order typed, with their `--name` and
/// the judge of the options. `workshop` is made if they need one, and must outlive them.
std::vector<Contender> named_contenders(const Arguments& arguments, const Allowance& allowance,
                                        KeptContenders& kept, std::optional<Workshop>& workshop);

}  // namespace drover::cli
