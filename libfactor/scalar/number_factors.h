// Factorization of polynomials over number fields (Trager, "Algebraic factoring and rational
// function integration").
#pragma once

#include "libfactor/scalar/real_polynomial.h"

namespace skewfactor::core {

/// Throws limit_error if a field of this degree is too large.
void require_field_degree(long degree);

/// The monic irreducible factors over `field` of a monic squarefree p. Neither has symbols. Throws
/// limit_error if the two degrees multiply to more than `limits::max_norm_degree`.
std::vector<real_polynomial> number_factors(const real_polynomial& p, const tower& field);

}  // namespace skewfactor::core
