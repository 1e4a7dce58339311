// The quick search for the case that needs nothing but integers.
#pragma once

#include "libfactor/answer/solution_set.h"

namespace skewfactor::core {

/// The factorizations over H, or into motion factors over DH, of a polynomial of positive degree.
/// Null unless its coefficients are rational, its norm is a product of rational quadratics, and its
/// primal part has no real factor and leads with a coefficient other than zero. Null too for an
/// order that does not fit.
///
/// Without an order, the first result takes from the right each time the factor with the least
/// primal denominator. That finds a product of small factors again, whose numbers are far shorter
/// than those of the others.
std::shared_ptr<solution_set> search_in_integers(const algebra_table& algebra, const polynomial& p,
                                                 const std::vector<closed_polynomial>& order);

}  // namespace skewfactor::core
