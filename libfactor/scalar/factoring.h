// Factors and square roots in any field, with symbols or without. Each finds the other further down
// the tower.
#pragma once

#include "libfactor/scalar/number_factors.h"
#include "libfactor/scalar/polynomial_gcd.h"

namespace skewfactor::core {

/// The monic irreducible factors over `field` of a monic squarefree p. Throws limit_error as
/// `number_factors` does.
std::vector<real_polynomial> irreducible_factors(const real_polynomial& p, const tower& field);

/// The monic irreducible factors over `field` of a p other than zero, with their exponents.
std::vector<polynomial_power> symbolic_factors(const real_polynomial& p, const tower& field);

/// A square root of x in the field, of either sign, if there is one.
std::optional<scalar> sqrt_within(const scalar& x, const tower& field);

/// `t^n - x`.
real_polynomial binomial_for(const scalar& x, long n);
/// Is the last generator of the field a square root?
bool is_square_root(const tower& field);
/// For `x = a + b*g` with a square root g: a root of `a^2 - b^2*g^2` in `field`. If x is the
/// square of `c + d*g`, that is `c^2 - d^2*g^2` up to its sign.
std::optional<scalar> root_of_relative_norm(const scalar& x, const tower& field);

/// `x = root^2 * rest`, where the rest has no denominator, and no square factor if it is rational.
struct square_part {
  explicit square_part(const scalar& x);
  scalar root = 1;
  scalar rest;
};

}  // namespace skewfactor::core
