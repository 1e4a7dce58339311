// Quotients of scalars. A divisor with symbols is reported to the context, and the operators, which
// have none, throw for it.
#pragma once

#include "libfactor/scalar/search_context.h"

namespace skewfactor::core {

/// Throws not_invertible for zero.
scalar inverse(const scalar& x, const search_context& ctx = {});

inline scalar divide(const scalar& x, const scalar& y, const search_context& ctx) {
  return x * inverse(y, ctx);
}
inline scalar operator/(const scalar& x, const scalar& y) { return divide(x, y, {}); }

scalar pow(const scalar& x, long n, const search_context& ctx = {});

/// The quotient of a division that is known to leave no remainder.
real_polynomial operator/(const real_polynomial& p, const real_polynomial& divisor);

/// The u of a lower degree than m with `u*p = 1` modulo m. The two are coprime.
real_polynomial inverse_modulo(const real_polynomial& p, const real_polynomial& m,
                               const search_context& ctx);

}  // namespace skewfactor::core
