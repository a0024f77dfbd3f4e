#pragma once

#include "evolve/store/run_view.hpp"

namespace drover::detail {
using TimedRunView = RunView;
}
