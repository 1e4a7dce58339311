#include "libfactor/scalar/separation.h"

namespace skewfactor::core {

algebraic_size size_of_roots(const real_polynomial& p) {
  const real_polynomial norm = without_denominators(rational_norm(monic(p), field_of(p)));
  const rational leading = norm.leading().as_rational();
  // Fujiwara's bound: twice the largest of the k-th roots of the k-th coefficients from the top.
  long bits = 0;
  for (long k = 1; k <= norm.degree(); ++k) {
    const long excess = norm[norm.degree() - k].as_rational().bits() - leading.bits() + 1;
    bits = std::max(bits, (excess + k - 1) / k);
  }
  return {leading, bits + 1};
}

algebraic_size size_of(const scalar& x) {
  if (!x.is_rational()) return size_of_roots(real_polynomial::with_zero(x));
  const rational denominator = x.as_rational().denominator();
  return {denominator, std::max(0L, x.as_rational().bits() - denominator.bits() + 1)};
}

algebraic_size common_size(const algebraic_size& a, const algebraic_size& b) {
  return {lcm(a.denominator, b.denominator), std::max(a.bits, b.bits)};
}

}  // namespace skewfactor::core
