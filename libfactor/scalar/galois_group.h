// A proof that the roots of a polynomial are all alike, in any number.
#pragma once

#include "libfactor/scalar/scalar.h"

namespace skewfactor::core {

/// Is the Galois group of the rational irreducible p proved to hold all even permutations of
/// `count` roots? These are all its roots, or else those of one of its two factors over Q(i).
///
/// Modulo a prime, the degrees of the factors of p are the cycles of an element of that group. A
/// cycle of a prime length above `count/2` makes the group primitive, and by Jordan's theorem it is
/// then the alternating group or more, if the cycle leaves three roots fixed.
bool permutes_roots_freely(const real_polynomial& p, long count);

}  // namespace skewfactor::core
