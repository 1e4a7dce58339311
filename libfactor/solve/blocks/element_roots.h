// Roots of an element a that are functions of it, in the forms that are usual for those.
#pragma once

#include "libfactor/solve/blocks/eigenvalues.h"

namespace skewfactor::core {

/// For `t^k - a`: the zero of the chain's first factor, if it is a function of a.
std::optional<formula> root_of_element(const eigenvalues& spectrum, const divisor_chain& chain);

}  // namespace skewfactor::core
