// Values, resultants and norms of polynomials with exact real coefficients.
#pragma once

#include <vector>

#include "libfactor/roots/separation.h"
#include "libfactor/scalar/division.h"

namespace skewfactor::core {

ball evaluate(const real_polynomial& p, const ball& x);

/// The product of the conjugates of a monic p over the rationals, as a polynomial over `field`.
real_polynomial rational_norm(const real_polynomial& p, const tower& field);

/// A rational p as a primitive integer polynomial with a positive leading coefficient.
fmpz_poly_value to_integer_polynomial(const real_polynomial& p);
real_polynomial from_integer_polynomial(const fmpz_poly_struct* p);
/// The multiple of p that reads best: with coprime integer coefficients if it is rational.
real_polynomial without_denominators(const real_polynomial& p);

/// The product of the values of q at the roots of a monic p.
scalar resultant(const real_polynomial& p, const real_polynomial& q);

/// A size that holds for every root of p, which has no symbols.
algebraic_size size_of_roots(const real_polynomial& p);
algebraic_size size_of(const scalar& x);

}  // namespace skewfactor::core
