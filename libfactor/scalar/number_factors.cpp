#include "libfactor/scalar/number_factors.h"
#include <skewfactor/errors.h>
#include "libfactor/base/limits.h"
#include "libfactor/scalar/polynomial_gcd.h"

namespace skewfactor::core {
namespace {

std::vector<real_polynomial> rational_factors(const real_polynomial& p) {
  fmpz_poly_factors found;
  fmpz_poly_factor(found.get(), to_integer_polynomial(p).get());
  std::vector<real_polynomial> factors;
  for (long n = 0; n < found.get()->num; ++n) {
    factors.push_back(monic(from_integer_polynomial(found.get()->p + n)));
  }
  return factors;
}

/// Shifts the roots of p by a combination of the generators until its norm is squarefree. Then
/// the factors of the norm belong one to one to the factors of p.
std::vector<real_polynomial> factors_by_norm(const real_polynomial& p, const tower& field) {
  for (long attempt = 1;; ++attempt) {
    scalar shift;
    scalar weight = attempt;
    for (tower level = field; level; level = level->below) {
      shift = shift + weight * scalar::generator_of(level);
      weight = weight * attempt;
    }
    const real_polynomial shifted = compose(p, real_polynomial::with_zero(shift));
    const real_polynomial norm = rational_norm(shifted, field);
    if (fmpz_poly_is_squarefree(to_integer_polynomial(norm).get()) == 0) continue;
    std::vector<real_polynomial> factors = rational_factors(norm);
    if (factors.size() == 1) return {p};
    for (real_polynomial& factor : factors) {
      const real_polynomial reduced = divide_right(factor, shifted).remainder;
      factor = compose(gcd(shifted, reduced), real_polynomial::with_zero(-shift));
    }
    return factors;
  }
}

}  // namespace

void require_field_degree(long degree) {
  if (degree > limits::max_norm_degree) {
    throw limit_error("the algebraic numbers need a field of a degree above " +
                      std::to_string(limits::max_norm_degree));
  }
}

std::vector<real_polynomial> number_factors(const real_polynomial& p, const tower& field) {
  if (p.degree() <= 1) return {p};
  if (!field) return rational_factors(p);
  // Cheaper fields first: what splits there leaves smaller norms here.
  const tower own = field_of(p);
  const std::vector<real_polynomial> coarse =
      own == field ? std::vector{p} : number_factors(p, own);
  std::vector<real_polynomial> factors;
  for (const real_polynomial& part : coarse) {
    const bool stays_irreducible =
        own != field && gcd(rational(part.degree()), degree(field) / degree(own)) == 1;
    if (part.degree() == 1 || stays_irreducible) {
      factors.push_back(part);
      continue;
    }
    require_field_degree(part.degree() * degree(field));
    for (real_polynomial& factor : factors_by_norm(part, field)) {
      factors.push_back(std::move(factor));
    }
  }
  return factors;
}

}  // namespace skewfactor::core
