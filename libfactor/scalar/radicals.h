// Real factorization of polynomials of degree up to four, in real radicals.
#pragma once

#include <vector>

#include "libfactor/scalar/number_field.h"

namespace skewfactor::core {

/// One step of the following: factors of a lower degree, or p if it is irreducible over the reals.
std::vector<real_polynomial> split_by_radicals(const real_polynomial& p, number_field& field);

/// The linear factors, and the quadratic factors without real roots, of a monic squarefree p of
/// degree 1 to 4. The field grows by radicals, and by a cosine where a cubic has three real roots.
std::vector<real_polynomial> real_factors_in_radicals(const real_polynomial& p,
                                                      number_field& field);

}  // namespace skewfactor::core
