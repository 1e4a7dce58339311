// Greatest common divisors of polynomials with exact real coefficients.
#pragma once

#include "libfactor/scalar/real_polynomial.h"

namespace skewfactor::core {

struct polynomial_power {
  real_polynomial base;
  long exponent = 1;
};

/// Monic, or zero for two zeros.
real_polynomial gcd(const real_polynomial& p, const real_polynomial& q,
                    const search_context& ctx = {});

/// With symbols, it is for the spectrum of p to report what this relies on.
bool is_squarefree(const real_polynomial& p);

/// Monic, coprime, squarefree bases of positive degree, by rising exponent (Yun, "On square-free
/// decomposition algorithms").
std::vector<polynomial_power> squarefree_decomposition(const real_polynomial& p,
                                                       const search_context& ctx = {});

/// Reports that no root of the monic irreducible f is a root of all the others. If f `is_prime`
/// over the reals, it has to divide them for that, which gives shorter conditions.
void rely_on_coprime(const real_polynomial& f, const std::vector<real_polynomial>& others,
                     bool is_prime, const search_context& ctx);

}  // namespace skewfactor::core
