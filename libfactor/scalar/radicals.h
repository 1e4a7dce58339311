// Real factorization of polynomials of degree up to four, in real radicals.
#pragma once

#include <vector>

#include "libfactor/scalar/number_field.h"

namespace skewfactor::core {

/// The linear factors, and the quadratic factors without real roots, of a monic squarefree p of
/// degree 1 to 4. The field grows by radicals, and by a cosine where a cubic has three real roots.
std::vector<real_polynomial> real_factors_in_radicals(const real_polynomial& p,
                                                      number_field& field);

}  // namespace skewfactor::core
