// Integers and their polynomials, for arithmetic without fractions.
#pragma once

#include <vector>
#include "libfactor/base/rational.h"

namespace skewfactor::core {

class integer {
 public:
  integer() = default;
  integer(long n) { fmpz_set_si(get(), n); }
  explicit integer(const fmpz* n) { fmpz_set(get(), n); }

  bool is_zero() const { return fmpz_is_zero(get()) != 0; }
  bool is_one() const { return fmpz_is_one(get()) != 0; }
  int sign() const { return fmpz_sgn(get()); }

  /// Adds `x*y`, or subtracts it if the sign is negative.
  void add_product(int sign, const integer& x, const integer& y) {
    sign > 0 ? fmpz_addmul(get(), x.get(), y.get()) : fmpz_submul(get(), x.get(), y.get());
  }
  void negate() { fmpz_neg(get(), get()); }
  void multiply_by(const integer& x) {
    if (!x.is_one()) fmpz_mul(get(), get(), x.get());
  }
  /// x divides this.
  void divide_by(const integer& x) {
    if (!x.is_one()) fmpz_divexact(get(), get(), x.get());
  }
  /// Becomes the greatest common divisor with x.
  void keep_common(const integer& x) {
    if (!is_one()) fmpz_gcd(get(), get(), x.get());
  }
  /// Becomes the least multiple that makes x an integer.
  void clear_denominator_of(const rational& x) {
    if (!x.is_integer()) fmpz_lcm(get(), get(), fmpq_denref(x.get()));
  }

  friend void swap(integer& x, integer& y) noexcept { fmpz_swap(x.get(), y.get()); }
  friend bool operator<(const integer& x, const integer& y) {
    return fmpz_cmp(x.get(), y.get()) < 0;
  }

  fmpz* get() { return value_.get(); }
  const fmpz* get() const { return value_.get(); }

 private:
  fmpz_value value_;
};

/// `x*scale`, which is an integer.
integer whole_multiple(const rational& x, integer scale);
/// For a denominator other than zero.
rational quotient(const integer& numerator, const integer& denominator);

/// FLINT's polynomials, whose products take nearly linear time.
class rational_polynomial {
 public:
  rational_polynomial() = default;
  /// The constant term first.
  explicit rational_polynomial(const std::vector<rational>& coefficients);

  long degree() const { return fmpq_poly_degree(value_.get()); }
  rational operator[](long n) const;
  /// Adds `weight*p*q`.
  void add_product(const rational& weight, const rational_polynomial& p,
                   const rational_polynomial& q);

 private:
  fmpq_poly_value value_;
};

}  // namespace skewfactor::core
