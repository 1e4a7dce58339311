#include "libfactor/base/integer.h"

namespace skewfactor::core {

integer whole_multiple(const rational& x, integer scale) {
  if (!x.is_integer()) fmpz_divexact(scale.get(), scale.get(), fmpq_denref(x.get()));
  fmpz_mul(scale.get(), scale.get(), fmpq_numref(x.get()));
  return scale;
}

rational quotient(const integer& numerator, const integer& denominator) {
  rational result(numerator.get());
  if (!denominator.is_one()) fmpq_set_fmpz_frac(result.get(), numerator.get(), denominator.get());
  return result;
}

rational_polynomial::rational_polynomial(const std::vector<rational>& coefficients) {
  integer scale = 1;
  for (const rational& c : coefficients) scale.clear_denominator_of(c);
  fmpz_poly_value whole;
  for (long n = std::ssize(coefficients); n-- > 0;)
    fmpz_poly_set_coeff_fmpz(whole.get(), n, whole_multiple(coefficients[n], scale).get());
  fmpq_poly_set_fmpz_poly(value_.get(), whole.get());
  fmpq_poly_scalar_div_fmpz(value_.get(), value_.get(), scale.get());
}

rational rational_polynomial::operator[](long n) const {
  rational c;
  fmpq_poly_get_coeff_fmpq(c.get(), value_.get(), n);
  return c;
}

void rational_polynomial::add_product(const rational& weight, const rational_polynomial& p,
                                      const rational_polynomial& q) {
  fmpq_poly_value term;
  fmpq_poly_mul(term.get(), p.value_.get(), q.value_.get());
  if (weight != 1) fmpq_poly_scalar_mul_fmpq(term.get(), term.get(), weight.get());
  fmpq_poly_add(value_.get(), value_.get(), term.get());
}

}  // namespace skewfactor::core
