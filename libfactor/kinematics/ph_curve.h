// Pythagorean-hodograph curves: those with the derivative `A*i*conjugate(A)` for a polynomial A
// over H. With symbols, everything here is said of most of their values.
#pragma once

#include <skewfactor/kinds.h>
#include "libfactor/polynomial/polynomial.h"

namespace skewfactor::core {

polynomial hodograph(const polynomial& a);

curve_shape shape_of(const polynomial& a);

/// The monic W in 1 and i for which `A*conjugate(W)` turns i, j and k into a rotation-minimizing
/// frame, if there is one. A is not zero. Throws limit_error if W would be of a very high degree.
///
/// The condition is in Han, "Nonexistence of rational rotation-minimizing frames on cubic curves":
/// the twist of A must be the logarithmic derivative of `W/conjugate(W)`, over 2*i.
std::optional<polynomial> untwisting_factor(const polynomial& a);

}  // namespace skewfactor::core
