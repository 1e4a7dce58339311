// Quotients of scalars.
#pragma once

#include "libfactor/scalar/observer.h"

namespace skewfactor::core {

/// Throws not_invertible for zero.
scalar inverse(const scalar& x);

inline scalar operator/(const scalar& x, const scalar& y) { return x * inverse(y); }

scalar pow(const scalar& x, long n);

/// The quotient of a division that is known to leave no remainder.
real_polynomial operator/(const real_polynomial& p, const real_polynomial& divisor);

/// The u of a lower degree than m with `u*p = 1` modulo m. The two are coprime.
real_polynomial inverse_modulo(const real_polynomial& p, const real_polynomial& m);

}  // namespace skewfactor::core
