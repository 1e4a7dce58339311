// Polynomials modulo a real quadratic. Without real roots, the real ones are complex numbers.
#pragma once

#include "libfactor/scalar/number_field.h"
#include "libfactor/solve/class_zeros.h"

namespace skewfactor::core {

/// `value + slope*s`, where s is t minus the centre of the quadratic, and `s^2 = -vector_norm`.
struct residue {
  formula value;
  formula slope;
  formula vector_norm;
};

residue residue_of(const polynomial& p, const quadratic& m);
residue operator+(const residue& x, const residue& y);
residue operator-(const residue& x, const residue& y);
residue operator*(const residue& x, const residue& y);
/// For a real y that is coprime to the quadratic.
residue operator/(const residue& x, const residue& y);
/// One square root of a real x other than zero, for a quadratic without real roots.
residue sqrt_in(const residue& x, number_field& field);

closed_polynomial to_polynomial(const residue& x, const quadratic& m);
/// The right zero of an x with an invertible slope, whose norm vanishes modulo m.
formula zero_of(const residue& x, const quadratic& m);

/// The quadratic `m + eps*shift`, for a real shift.
quadratic shifted(const quadratic& m, const residue& shift, const algebra_table& algebra);
/// The element of that class with the primal part x whose dual part commutes with x.
formula into_shifted_class(const formula& x, const quadratic& m, const residue& shift,
                           const algebra_table& algebra);

}  // namespace skewfactor::core
