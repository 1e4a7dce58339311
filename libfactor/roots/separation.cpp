#include "libfactor/roots/separation.h"
#include <algorithm>

namespace skewfactor::core {

algebraic_size size_of_roots(const fmpz_poly_struct& p) {
  const long degree = p.length - 1;
  const rational leading(p.coeffs + degree);
  // Fujiwara's bound: twice the largest of the k-th roots of the k-th coefficients from the top.
  long bits = 0;
  for (long k = 1; k <= degree; ++k) {
    const long excess = rational(p.coeffs + degree - k).bits() - leading.bits() + 1;
    bits = std::max(bits, (excess + k - 1) / k);
  }
  return {leading, bits + 1};
}

algebraic_size size_of(const rational& x) {
  return {x.denominator(), std::max(0L, x.bits() - x.denominator().bits() + 1)};
}

algebraic_size common_size(const algebraic_size& a, const algebraic_size& b) {
  return {lcm(a.denominator, b.denominator), std::max(a.bits, b.bits)};
}

}  // namespace skewfactor::core
