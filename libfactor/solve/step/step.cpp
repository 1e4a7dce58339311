#include "libfactor/solve/step/step.h"

namespace skewfactor::core {

linear_remainder<integer_element> reduce(const std::vector<integer_element>& p,
                                         const integer_quadratic& m, bool with_dual_part) {
  const algebra_table& algebra = *p.front().algebra;
  integer_element r0(algebra);
  integer_element r1(algebra);
  for (std::size_t unit = 0; unit < algebra.dimension(); ++unit) {
    if (!with_dual_part && algebra.times(unit, unit).sign == 0) continue;
    integer scale = 1;
    // Each round multiplies by `a*t`, puts `-b*t - c` for `a*t^2`, and adds a coefficient.
    for (auto c = p.rbegin(); c != p.rend(); ++c) {
      r0[unit].multiply_by(m.a);
      r0[unit].add_product(-1, m.b, r1[unit]);
      r1[unit].multiply_by(m.c);
      r1[unit].negate();
      scale.multiply_by(m.a);
      r1[unit].add_product(1, scale, (*c)[unit]);
      swap(r0[unit], r1[unit]);
    }
  }
  return {std::move(r0), std::move(r1)};
}

}  // namespace skewfactor::core
