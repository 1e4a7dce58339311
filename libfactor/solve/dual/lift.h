// Dual parts for given primal parts, in an algebra with one null generator. They solve a linear
// system (Li, Scharler and Schroecker, "Factorization results for left polynomials in some
// associative real algebras").
#pragma once

#include "libfactor/solve/step/family.h"

namespace skewfactor::core {

/// All factorizations of the monic p with these primal parts, which multiply to its primal part.
/// Nothing if there is none. With `real_norms`, only motion factors count.
std::optional<recipe> lift_factors(const algebra_table& algebra, const polynomial& p,
                                   const std::vector<exact_element>& primal, bool real_norms,
                                   const search_context& ctx);

/// All right zeros of p with the primal part x, which is a zero of its primal part.
std::optional<recipe> lift_zero(const algebra_table& algebra, const polynomial& p,
                                const exact_element& x, const search_context& ctx);

/// One step of Newton's method, which is exact here. It gives the only zero of p with the primal
/// part x, provided that `divisor` is invertible.
struct newton_step {
  /// `rest` is the primal part of p divided by `t - x`, and has a real norm.
  newton_step(const closed_polynomial& p, const closed_polynomial& rest, const formula& x);
  formula zero() const {
    return named(x - correction * inverse(divisor, theorem::known_nonzero), 'h');
  }

  formula x;
  formula correction;
  /// The norm of `rest` at x.
  formula divisor;
};

}  // namespace skewfactor::core
