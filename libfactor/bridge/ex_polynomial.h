// The coefficients of GiNaC expressions that are polynomials.
#pragma once

#include "libfactor/bridge/ex_forms.h"
#include "libfactor/scalar/scalar.h"

namespace skewfactor::core {

/// Throws limit_error if n is larger in size than `limits::max_degree`.
long small_exponent(const GiNaC::numeric& n);

/// The coefficients of a polynomial in t, constant term first. Throws input_error if e is not one.
GiNaC::exvector coefficients_in(const GiNaC::ex& e, const GiNaC::ex& t);

/// Nothing unless e is multiplied out, and has rational coefficients. This is quick.
std::optional<real_polynomial> as_rational_polynomial(const GiNaC::ex& e, const GiNaC::ex& t);

}  // namespace skewfactor::core
