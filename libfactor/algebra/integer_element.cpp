#include "libfactor/algebra/integer_element.h"
#include "libfactor/base/deadline.h"

namespace skewfactor::core {

void add_product(integer_element& sum, const integer_element& x, const integer_element& y) {
  check_deadline();
  const algebra_table& algebra = *x.algebra;
  const std::size_t dimension = algebra.dimension();
  for (std::size_t a = 0; a < dimension; ++a) {
    if (x[a].is_zero()) continue;
    for (std::size_t b = 0; b < dimension; ++b) {
      if (y[b].is_zero()) continue;
      const algebra_table::product& unit = algebra.times(a, b);
      if (unit.sign != 0) sum[unit.unit].add_product(unit.sign, x[a], y[b]);
    }
  }
}

integer_element operator*(const integer_element& x, const integer_element& y) {
  integer_element result(*x.algebra);
  add_product(result, x, y);
  return result;
}

integer_element operator-(integer_element x) {
  for (integer& c : x.coordinates) c.negate();
  return x;
}

integer_element conjugate(integer_element x) {
  for (std::size_t n = 0; n < x.coordinates.size(); ++n) {
    if (x.algebra->conjugation_negates(n)) x[n].negate();
  }
  return x;
}

integer_inverse inverse(const integer_element& x, const search_context& /*ctx*/) {
  integer_element mirrored = conjugate(x);
  integer_element size = mirrored * x;
  return {std::move(mirrored), std::move(size)};
}

integer_fraction operator*(integer_inverse x, const integer_element& y) {
  integer_fraction result{x.conjugate * y, x.norm[0]};
  // The inverse of `p + eps*q` is `(p - eps*q)/p^2`.
  if (const auto eps = y.algebra->dual_unit(); eps && !x.norm[*eps].is_zero()) {
    x.norm[*eps].negate();
    result.numerator = x.norm * result.numerator;
    result.denominator.multiply_by(x.norm[0]);
  }
  integer content = result.denominator;
  for (const integer& c : result.numerator.coordinates) content.keep_common(c);
  for (integer& c : result.numerator.coordinates) c.divide_by(content);
  result.denominator.divide_by(content);
  return result;
}

}  // namespace skewfactor::core
