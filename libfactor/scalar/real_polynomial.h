// Greatest common divisors and factorization of polynomials with exact real coefficients.
#pragma once

#include <vector>

#include "libfactor/scalar/scalar.h"

namespace skewfactor::core {

/// Factoring over a number field goes through a rational polynomial of at most this degree.
inline constexpr long max_norm_degree = 512;

struct polynomial_power {
  real_polynomial base;
  long exponent = 1;
};

tower field_of(const real_polynomial& p);
bool is_rational(const real_polynomial& p);
bool has_symbols(const real_polynomial& p);
ball evaluate(const real_polynomial& p, const ball& x);

/// Monic, or zero for two zeros.
real_polynomial gcd(const real_polynomial& p, const real_polynomial& q);
/// The quotient of a division that is known to leave no remainder.
real_polynomial operator/(const real_polynomial& p, const real_polynomial& divisor);

/// The u of a lower degree than m with `u*p = 1` modulo m. The two are coprime.
real_polynomial inverse_modulo(const real_polynomial& p, const real_polynomial& m);
/// With symbols, it is for the spectrum of p to report what this relies on.
bool is_squarefree(const real_polynomial& p);

/// Monic, coprime, squarefree bases of positive degree, by rising exponent (Yun, "On square-free
/// decomposition algorithms").
std::vector<polynomial_power> squarefree_decomposition(const real_polynomial& p);

/// The product of the conjugates of a monic p over the rationals, as a polynomial over `field`.
real_polynomial rational_norm(const real_polynomial& p, const tower& field);

/// The monic irreducible factors over `field` of a monic squarefree p (Trager,
/// "Algebraic factoring and rational function integration"). Over a number field, throws
/// limit_error if the two degrees multiply to more than max_norm_degree.
std::vector<real_polynomial> irreducible_factors(const real_polynomial& p, const tower& field);

/// A rational p as a primitive integer polynomial with a positive leading coefficient.
fmpz_poly_value to_integer_polynomial(const real_polynomial& p);
real_polynomial from_integer_polynomial(const fmpz_poly_struct* p);
/// The multiple of p that reads best: with coprime integer coefficients if it is rational.
real_polynomial without_denominators(const real_polynomial& p);

}  // namespace skewfactor::core
