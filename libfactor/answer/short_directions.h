// Other parameters for an element that ranges over an affine space.
#pragma once

#include "libfactor/answer/solution.h"

namespace skewfactor::core {

/// Where a named element is linear in parameters that stand nowhere else, some of its own
/// coordinates take their place, if that is shorter. The readings must not hold parameters.
solution with_short_directions(solution family);

}  // namespace skewfactor::core
