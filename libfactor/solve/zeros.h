// All zeros of a polynomial over a quaternion algebra.
#pragma once

#include "libfactor/solve/solution_set.h"

namespace skewfactor::core {

/// A zero is the h of a right (or left) factor `t - h`, so its class divides the norm, and the
/// zeros are the first moves of routes.h. p has no symbols.
std::shared_ptr<solution_set> quaternion_zeros(const algebra_table& algebra, const polynomial& p,
                                               side where);

}  // namespace skewfactor::core
