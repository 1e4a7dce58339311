// Factorizations of a split quaternion polynomial whose norm vanishes.
//
// Its leading coefficient Z is a zero divisor, and it is a product of monic factors with Z in some
// place among them. docs/split-quaternions.md proves that the families here are all of those.
#pragma once

#include "libfactor/answer/solution_set.h"

namespace skewfactor::core {

/// p has a positive degree.
std::shared_ptr<solution_set> factor_with_vanishing_norm(const algebra_table& algebra,
                                                         const polynomial& p,
                                                         const search_context& ctx);

}  // namespace skewfactor::core
