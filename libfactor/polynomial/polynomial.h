// Polynomials over an algebra, with exact coefficients and a central indeterminate.
#pragma once

#include "libfactor/algebra/dual_parts.h"
#include "libfactor/algebra/involution.h"
#include "libfactor/scalar/linear_system.h"
#include "libfactor/scalar/multivariate.h"
#include "libfactor/scalar/polynomial_gcd.h"

namespace skewfactor::core {

using polynomial = dense_polynomial<exact_element>;

polynomial from_real(const real_polynomial& p);
/// From one real polynomial for each unit.
polynomial from_coordinates(const algebra_table& algebra,
                            const std::vector<real_polynomial>& parts);
real_polynomial coordinate(const polynomial& p, std::size_t unit);
/// The coordinates of the first `count` coefficients, one after the other.
scalar_vector flatten(const polynomial& p, const algebra_table& algebra, long count);
bool is_real(const polynomial& p);
bool has_symbols(const polynomial& p);
/// Null without symbols.
ring_pointer ring_of(const polynomial& p);
tower field_of(const polynomial& p);

polynomial conjugate(const polynomial& p);
polynomial primal_part(const polynomial& p);
polynomial dual_part(const polynomial& p);
/// `p * conjugate(p)`.
inline polynomial norm(const polynomial& p) { return p * conjugate(p); }

inline polynomial norm(const polynomial& p, const involution& star) { return p * p.map(star); }

/// Throws not_invertible, naming the coefficient, unless one can divide by p.
void require_divisor(const polynomial& p);

/// The monic common right divisor of the highest degree, or zero for two zeros. Throws
/// not_invertible if the polynomials generate a left ideal that no monic polynomial generates,
/// which takes zero divisors.
polynomial gcd_right(const polynomial& p, const polynomial& q, const search_context& ctx);

/// The monic real factor of the highest degree, or zero for zero. With symbols, it is for the
/// caller to report that the rest has none.
real_polynomial real_factor(const polynomial& p);

/// The substitution `t -> (a*t + b)/(c*t + d)`.
struct moebius {
  scalar a = 1;
  scalar b = 0;
  scalar c = 0;
  scalar d = 1;
};

/// `(c*t + d)^n * p((a*t + b)/(c*t + d))` for p of degree n. Throws input_error if `a*d = b*c`.
polynomial reparametrize(const polynomial& p, const moebius& by);

std::string to_text(const polynomial& p);

}  // namespace skewfactor::core
