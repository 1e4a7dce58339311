// One factorization of a primary motion polynomial.
#pragma once

#include "libfactor/solve/dual/localization.h"

namespace skewfactor::core {

/// Takes factors off both ends, and keeps each one that leaves a polynomial without deficit. Right
/// factors without dual part are tried first. `primary` is an exact localization without deficit. A
/// point of the class may extend `field`, which holds the coefficients.
std::vector<exact_element> one_factorization(const localization& primary, number_field& field);

}  // namespace skewfactor::core
