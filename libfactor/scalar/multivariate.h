// Scalars as polynomials in their variables.
//
// Here a polynomial is a scalar without symbols in its denominators and in its field.
#pragma once

#include <map>
#include <set>
#include "libfactor/scalar/real_polynomial.h"

namespace skewfactor::core {

/// Null for an x without symbols.
ring_pointer ring_of(const scalar& x);
ring_pointer ring_of(const real_polynomial& p);
std::set<std::size_t> variables_of(const scalar& x);
/// The number of terms in the numerators.
long length(const scalar& x);

/// The least polynomial, with a positive leading coefficient, that clears all denominators.
scalar denominator(const scalar_vector& values);
inline scalar numerator(const scalar& x) { return x * denominator({x}); }
void rely_on_denominators(const scalar_vector& values, const search_context& ctx);
/// x with each generator that is a variable as that variable. It has no other generator with
/// symbols.
scalar unbound(const scalar& x);
/// The product of the conjugates of x over a field of its tower.
scalar norm_over(const scalar& x, const tower& field);

/// The coefficient of each list of exponents.
std::map<std::vector<long>, scalar, std::greater<>> terms_in(const scalar& polynomial);
real_polynomial in_variable(const scalar& polynomial, std::size_t variable);

/// A polynomial other than zero as `unit * primitive`, with a number `unit`.
struct primitive_form {
  explicit primitive_form(const scalar& polynomial);
  scalar unit;
  /// The same for all multiples by numbers.
  scalar primitive;
};

/// Primitive factors with their exponents; irreducible if the coefficients are rational.
std::vector<std::pair<scalar, long>> factors_of(const scalar& polynomial);
/// The gcd of polynomials with rational coefficients; 1 for others.
scalar common_factor(const scalar_vector& polynomials);

/// The value of an x of the ground field at one value for each variable. Throws not_invertible if
/// its denominator vanishes.
scalar fraction_at(const scalar& x, const scalar_vector& values);

/// p without denominators, in the spare variable of the ring.
scalar as_scalar(const real_polynomial& p, const ring_pointer& ring);
/// The way back, up to a factor.
real_polynomial as_monic(const scalar& x, const ring_pointer& ring);

}  // namespace skewfactor::core
