// How long answers are, for the choice among equal ones.
#pragma once

#include "libfactor/answer/solution.h"

namespace skewfactor::core {

/// The formulas that a printed result shows, each as often as it does.
std::vector<formula> shown_in(const solution& result);

/// About the characters of the plain text.
std::size_t printed_size(const std::vector<solution>& results);

}  // namespace skewfactor::core
