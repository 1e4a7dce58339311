// Rational numbers of any size.
#pragma once

#include <compare>
#include <string>
#include <utility>

#include "libfactor/base/flint.h"

namespace skewfactor::core {

class rational {
 public:
  rational() = default;
  rational(long n) { fmpz_set_si(fmpq_numref(get()), n); }
  rational(long numerator, long denominator);
  explicit rational(const fmpz* n) { fmpz_set(fmpq_numref(get()), n); }
  /// Reads "-3" or "22/7".
  static rational parse(const std::string& text);

  int sign() const { return fmpq_sgn(get()); }
  bool is_integer() const { return fmpz_is_one(fmpq_denref(get())) != 0; }
  rational numerator() const { return rational(fmpq_numref(get())); }
  rational denominator() const { return rational(fmpq_denref(get())); }
  /// The number of bits of the numerator.
  long bits() const { return static_cast<long>(fmpz_bits(fmpq_numref(get()))); }
  /// The value of an integer that fits.
  long to_long() const { return fmpz_get_si(fmpq_numref(get())); }
  std::string text() const;

  fmpq* get() { return value_.get(); }
  const fmpq* get() const { return value_.get(); }

 private:
  fmpq_value value_;
};

rational operator+(const rational& x, const rational& y);
rational operator-(const rational& x, const rational& y);
rational operator-(const rational& x);
rational operator*(const rational& x, const rational& y);
/// Throws not_invertible on division by zero.
rational operator/(const rational& x, const rational& y);
inline bool operator==(const rational& x, const rational& y) {
  return fmpq_equal(x.get(), y.get()) != 0;
}
inline std::strong_ordering operator<=>(const rational& x, const rational& y) {
  return fmpq_cmp(x.get(), y.get()) <=> 0;
}

inline rational abs(const rational& x) { return x.sign() < 0 ? -x : x; }
/// The largest integer that is not above x.
rational floor(const rational& x);
rational pow(const rational& x, long n);
/// The largest positive number of which both are integer multiples; 0 for two zeros.
rational gcd(const rational& x, const rational& y);
rational lcm(const rational& x, const rational& y);
rational binomial(long n, long k);

struct power_split {
  rational outside;
  rational inside;
};

/// Writes a positive x as `outside^n * inside` with an integer `inside`, which is 1 for an n-th
/// power. Large prime factors are not searched for, so `inside` may still hold an n-th power.
power_split extract_power(const rational& x, long n);

}  // namespace skewfactor::core
