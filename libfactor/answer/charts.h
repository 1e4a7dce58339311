// Families as images of open sets of free parameters.
#pragma once

#include "libfactor/answer/solution.h"

namespace skewfactor::core {

/// Results that together cover the family. They have no equation that could be solved, and no slide
/// with a parameter to spare. A quadric with a rational point gets rational functions.
std::vector<solution> charts_of(const solution& family);

}  // namespace skewfactor::core
