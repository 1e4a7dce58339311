// Finds the factors again of a product that was multiplied out.
#pragma once

#include "libfactor/polynomial/polynomial.h"

namespace skewfactor::core {

/// The h of monic linear factors, from left to right, whose product is the monic p, and which have
/// no denominators. Empty if none are found. The algebra is one of quaternions, dual or not.
std::vector<exact_element> peeled_factors(polynomial p);

}  // namespace skewfactor::core
