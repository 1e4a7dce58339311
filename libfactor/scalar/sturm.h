// The number of real roots of a polynomial with symbols.
#pragma once

#include "libfactor/scalar/real_polynomial.h"

namespace skewfactor::core {

/// The number of real roots of a monic squarefree p, from signs that the context decides.
long count_real_roots(const real_polynomial& p, const search_context& ctx);

}  // namespace skewfactor::core
