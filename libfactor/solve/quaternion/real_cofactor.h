// Real polynomials that make a split quaternion polynomial factor.
#pragma once

#include "libfactor/answer/solution_set.h"

namespace skewfactor::core {

/// The factorizations of `p * c`, for a real c of the least degree that new roots allow: 1 if p
/// factors as it is. Otherwise a member with small numbers comes first, and then the families.
/// p has a positive degree and a norm other than zero.
///
/// Each root of c is a free choice that can restore the balance of a divisor, so some c always
/// works; Scharler and Schroecker, "An algorithm for the factorization of split quaternion
/// polynomials", prove that with quadratic factors.
std::shared_ptr<solution_set> factor_with_real_cofactor(const algebra_table& algebra,
                                                        const polynomial& p,
                                                        const search_context& ctx);

}  // namespace skewfactor::core
