// A polynomial `P + eps*Q` over dual quaternions, seen at one class of its primal norm.
//
// Factors of different classes can always change places. So the polynomial has one right divisor
// for each class, its primary divisor, and its factorizations are the shuffles of theirs.
#pragma once

#include <limits>
#include "libfactor/solve/dual/centred_remainder.h"

namespace skewfactor::core {

struct localization {
  localization(const algebra_table& algebra, const polynomial& whole, real_polynomial factor,
               quadratic m, search_context ctx);

  polynomial whole() const;
  /// The field of the polynomial and of `factor`.
  number_field field() const {
    return number_field(larger(field_of(whole()), field_of(factor)), ctx);
  }
  /// How often `factor` divides p; a large number for zero. Throws undecided if that differs
  /// between its roots, which takes a field too large to factor over.
  /// With symbols, it reports that the order does not rise, unless it is `enough` already.
  long order_of(const polynomial& p, long enough = std::numeric_limits<long>::max()) const;
  bool divides(const polynomial& p) const { return order_of(p, 1) > 0; }
  /// p divided by that power of `factor`, which divides it.
  polynomial without(const polynomial& p, long exponent) const;
  centred_remainder remainder_of(const polynomial& p) const;
  /// `m/factor`, modulo m.
  centred_remainder unit() const;
  /// The number of factors of this class.
  long length() const { return (has_real_root ? 1 : 2) * in_real_factor + in_rest; }

  const algebra_table* algebra;
  polynomial primal;
  polynomial dual;
  /// Irreducible over the field of the coefficients, and with the roots of m.
  real_polynomial factor;
  quadratic m;
  search_context ctx;
  /// Then m is a square.
  bool has_real_root = false;
  /// The exponents of `factor` in P, and in the norm of P without its real factor.
  long in_real_factor = 0;
  long in_rest = 0;
};

localization localize(const algebra_table& algebra, const polynomial& whole, const spectrum& primes,
                      std::size_t prime);
/// For an exact quadratic without real roots.
localization localize(const algebra_table& algebra, const polynomial& whole,
                      const real_polynomial& m, const search_context& ctx);

/// The primary divisor times `m^exponent`, exactly, in a field that holds m. A negative exponent
/// divides. Throws limit_error if that field is too large.
localization primary_divisor(const localization& at, long exponent = 0);

/// What decides whether a motion polynomial factors at a class without real roots.
struct motion_orders {
  explicit motion_orders(const localization& at);

  /// The exponent of m in the real factor of the whole polynomial.
  long common = 0;
  /// The rest of its exponent in P: the order of the pole of `P^(-1)*Q`.
  long pole = 0;
  /// To this order the pole looks the same from both ends of the polynomial.
  long hidden = 0;
  /// The least `common` with which the polynomial factors.
  long needed = 0;

  long deficit() const { return std::max(0L, needed - common); }
};

/// The dual part of the norm, as `shift/m` times the primal norm, up to terms that are finite at
/// the roots of m. The shifts of the factors' norms add up to it. Nothing if the pole is higher.
std::optional<centred_remainder> total_shift(const localization& at);

}  // namespace skewfactor::core
