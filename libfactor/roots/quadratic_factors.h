// Integer polynomials that are products of quadratics.
#pragma once

#include "libfactor/base/integer.h"

namespace skewfactor::core {

/// `a*t^2 + b*t + c`, with coprime coefficients and a positive a.
struct integer_quadratic {
  integer a;
  integer b;
  integer c;
  long exponent = 1;
};

/// The factors of the polynomial with these coefficients, constant term first, if all of them are
/// quadratics without real roots; else nothing. Their order is not defined.
std::vector<integer_quadratic> complex_quadratic_factors(const std::vector<integer>& coefficients);

}  // namespace skewfactor::core
