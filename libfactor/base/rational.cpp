#include "libfactor/base/rational.h"
#include "libfactor/base/limits.h"

#include <skewfactor/errors.h>

#include <cstring>

namespace skewfactor::core {
namespace {

rational apply(void (*operation)(fmpq*, const fmpq*, const fmpq*), const rational& x,
               const rational& y) {
  rational result;
  operation(result.get(), x.get(), y.get());
  return result;
}

/// The same for a positive integer, with an integer `outside`.
power_split extract_integer_power(rational rest, long n) {
  rational outside = 1;
  rational inside = 1;
  fmpz* digits = fmpq_numref(rest.get());
  for (unsigned long p = 2; p < limits::trial_divisor && rest != 1; p = n_nextprime(p, 0)) {
    const rational prime(static_cast<long>(p));
    const long exponent = fmpz_remove(digits, digits, fmpq_numref(prime.get()));
    outside = outside * pow(prime, exponent / n);
    inside = inside * pow(prime, exponent % n);
  }
  rational root;
  fmpz_root(fmpq_numref(root.get()), digits, n);
  if (pow(root, n) == rest) return {outside * root, inside};
  return {outside, inside * rest};
}

}  // namespace

rational::rational(long numerator, long denominator)
    : rational(rational(numerator) / rational(denominator)) {}

rational rational::parse(const std::string& text) {
  rational result;
  if (fmpq_set_str(result.get(), text.c_str(), 10) != 0 || result.denominator() == 0) {
    throw input_error("'" + text + "' is not a rational number");
  }
  fmpq_canonicalise(result.get());
  return result;
}

std::string rational::text() const {
  std::string buffer(
      fmpz_sizeinbase(fmpq_numref(get()), 10) + fmpz_sizeinbase(fmpq_denref(get()), 10) + 3, '\0');
  fmpq_get_str(buffer.data(), 10, get());
  buffer.resize(std::strlen(buffer.c_str()));
  return buffer;
}

rational operator+(const rational& x, const rational& y) { return apply(fmpq_add, x, y); }
rational operator-(const rational& x, const rational& y) { return apply(fmpq_sub, x, y); }
rational operator*(const rational& x, const rational& y) { return apply(fmpq_mul, x, y); }
rational gcd(const rational& x, const rational& y) { return apply(fmpq_gcd, x, y); }
rational lcm(const rational& x, const rational& y) { return abs(x * y) / gcd(x, y); }

rational floor(const rational& x) {
  rational whole;
  fmpz_fdiv_q(fmpq_numref(whole.get()), fmpq_numref(x.get()), fmpq_denref(x.get()));
  return whole;
}

rational operator-(const rational& x) {
  rational result;
  fmpq_neg(result.get(), x.get());
  return result;
}

rational operator/(const rational& x, const rational& y) {
  if (y.sign() == 0) throw not_invertible("division by zero");
  return apply(fmpq_div, x, y);
}

rational pow(const rational& x, long n) {
  if (n < 0) return pow(1 / x, -n);
  rational result;
  fmpq_pow_si(result.get(), x.get(), n);
  return result;
}

rational binomial(long n, long k) {
  rational result;
  if (k >= 0 && k <= n) fmpz_bin_uiui(fmpq_numref(result.get()), n, k);
  return result;
}

power_split extract_power(const rational& x, long n) {
  const power_split above = extract_integer_power(x.numerator(), n);
  const power_split below = extract_integer_power(x.denominator(), n);
  const power_split both = extract_integer_power(above.inside * pow(below.inside, n - 1), n);
  return {above.outside * both.outside / (below.outside * below.inside), both.inside};
}

}  // namespace skewfactor::core
