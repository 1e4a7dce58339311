// Polynomials whose coefficients, or whose field, hold symbols.
#pragma once

#include "libfactor/scalar/real_polynomial.h"

namespace skewfactor::core {

/// The product of the values of q at the roots of a monic p.
scalar resultant(const real_polynomial& p, const real_polynomial& q);

/// Monic. Neither is zero, and their leading coefficients are not reported.
real_polynomial symbolic_gcd(const real_polynomial& p, const real_polynomial& q);

/// The monic irreducible factors over `field` of a p other than zero, with their exponents.
std::vector<polynomial_power> symbolic_factors(const real_polynomial& p, const tower& field);

/// Reports that no root of the monic irreducible f is a root of all the others. If f `is_prime`
/// over the reals, it has to divide them for that, which gives shorter conditions.
void rely_on_coprime(const real_polynomial& f, const std::vector<real_polynomial>& others,
                     bool is_prime);

/// The number of real roots of a monic squarefree p, from signs that the observer decides.
long count_real_roots(const real_polynomial& p);

}  // namespace skewfactor::core
