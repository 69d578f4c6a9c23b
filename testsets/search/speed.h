// Cases on which a quadratic search runs out of time, and a linear one in CPython does not.
#pragma once

#include "sketch.h"

namespace pedra::testsets::search {

// One batch for each file. None unless the search is exact, and the bounds are large enough to
// tell.
std::vector<Batch> speed_batches(Sketch& sketch);

}  // namespace pedra::testsets::search
