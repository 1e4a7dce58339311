// Polynomials modulo a real quadratic. Without real roots, the real ones are complex numbers.
#pragma once

#include "libfactor/scalar/number_field.h"
#include "libfactor/solve/step/class_zeros.h"

namespace skewfactor::core {

/// `value + slope*s`, where s is t minus the centre of the quadratic, and `s^2 = -vector_norm`.
struct centred_remainder {
  formula value;
  formula slope;
  formula vector_norm;
};

centred_remainder remainder_of(const polynomial& p, const quadratic& m);
centred_remainder operator+(const centred_remainder& x, const centred_remainder& y);
centred_remainder operator-(const centred_remainder& x, const centred_remainder& y);
centred_remainder operator*(const centred_remainder& x, const centred_remainder& y);
/// For a real y that is coprime to the quadratic.
centred_remainder operator/(const centred_remainder& x, const centred_remainder& y);
/// One square root of a real x other than zero, for a quadratic without real roots.
centred_remainder sqrt_in(const centred_remainder& x, number_field& field);

closed_polynomial to_polynomial(const centred_remainder& x, const quadratic& m);
/// The right zero of an x with an invertible slope, whose norm vanishes modulo m.
formula zero_of(const centred_remainder& x, const quadratic& m);

/// The quadratic `m + eps*shift`, for a real shift.
quadratic shifted(const quadratic& m, const centred_remainder& shift, const algebra_table& algebra);
/// The element of that class with the primal part x whose dual part commutes with x.
formula into_shifted_class(const formula& x, const quadratic& m, const centred_remainder& shift,
                           const algebra_table& algebra);

}  // namespace skewfactor::core
