#include "libfactor/algebra/integer_element.h"
#include "libfactor/base/deadline.h"

namespace skewfactor::core {

void clear_denominators_of(const exact_element& x, integer& scale) {
  for (const scalar& c : x.coordinates()) scale.clear_denominator_of(c.as_rational());
}

integer_element whole_multiple(const algebra_table& algebra, const exact_element& x,
                               const integer& scale) {
  integer_element result(algebra.dimension());
  for (std::size_t n = 0; n < x.coordinates().size(); ++n)
    result[n] = whole_multiple(x.coordinates()[n].as_rational(), scale);
  return result;
}

exact_element quotient(const algebra_table& algebra, const integer_element& x,
                       const integer& denominator) {
  scalar_vector coordinates;
  coordinates.reserve(x.size());
  for (const integer& c : x) coordinates.emplace_back(quotient(c, denominator));
  return {&algebra, std::move(coordinates)};
}

void add_product(const algebra_table& algebra, integer_element& sum, const integer_element& x,
                 const integer_element& y) {
  check_deadline();
  for (std::size_t a = 0; a < x.size(); ++a) {
    if (x[a].is_zero()) continue;
    for (std::size_t b = 0; b < y.size(); ++b) {
      if (y[b].is_zero()) continue;
      const algebra_table::product& unit = algebra.times(a, b);
      if (unit.sign != 0) sum[unit.unit].add_product(unit.sign, x[a], y[b]);
    }
  }
}

integer_element product(const algebra_table& algebra, const integer_element& x,
                        const integer_element& y) {
  integer_element result(algebra.dimension());
  add_product(algebra, result, x, y);
  return result;
}

integer_element conjugate(const algebra_table& algebra, integer_element x) {
  for (std::size_t n = 0; n < x.size(); ++n) {
    if (algebra.conjugation_negates(n)) x[n].negate();
  }
  return x;
}

}  // namespace skewfactor::core
