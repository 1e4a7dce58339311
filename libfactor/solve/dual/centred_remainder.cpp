#include "libfactor/solve/dual/centred_remainder.h"

#include "libfactor/algebra/dual_parts.h"
#include "libfactor/answer/class_points.h"
#include "libfactor/base/limits.h"
#include "libfactor/formula/approximator.h"

namespace skewfactor::core {
namespace {

const scalar half = rational(1, 2);

centred_remainder with_names(const formula& value, const formula& slope,
                             const formula& vector_norm) {
  return {named(value, 'r'), named(slope, 'r'), vector_norm};
}

formula squared_size(const centred_remainder& x) {
  return named(x.value * x.value + x.vector_norm * x.slope * x.slope, 's');
}

}  // namespace

centred_remainder remainder_of(const polynomial& p, const quadratic& m) {
  if (p.degree() < 2) return {p[0] + m.centre() * p[1], p[1], m.vector_norm()};
  const remainder r = reduce(to_closed(p), m);
  const formula slope = r.slope * inverse(r.unit, {});
  return with_names(r.value + (m.centre() - r.origin) * slope, slope, m.vector_norm());
}

centred_remainder operator+(const centred_remainder& x, const centred_remainder& y) {
  return with_names(x.value + y.value, x.slope + y.slope, x.vector_norm);
}

centred_remainder operator-(const centred_remainder& x, const centred_remainder& y) {
  return with_names(x.value - y.value, x.slope - y.slope, x.vector_norm);
}

centred_remainder operator*(const centred_remainder& x, const centred_remainder& y) {
  return with_names(x.value * y.value - x.vector_norm * x.slope * y.slope,
                    x.value * y.slope + x.slope * y.value, x.vector_norm);
}

centred_remainder operator/(const centred_remainder& x, const centred_remainder& y) {
  const formula scale = inverse(squared_size(y), theorem::known_nonzero);
  return x * with_names(scale * y.value, -(scale * y.slope), y.vector_norm);
}

centred_remainder sqrt_in(const centred_remainder& x, number_field& field) {
  // The root `p + q*s` has `p^2 = (size + value)/2` and `2*p*q = slope`. If p is zero, q is not.
  const formula size = named(sqrt_in(squared_size(x), field), 's');
  approximator numbers;
  for (long smallness = limits::initial_precision;; smallness *= 2) {
    if (numbers.proves_nonzero(size + x.value, field.context(), smallness)) {
      const formula p = named(sqrt_in(half * (size + x.value), field), 's');
      return with_names(p, half * x.slope * inverse(p, theorem::known_nonzero), x.vector_norm);
    }
    if (numbers.proves_nonzero(size - x.value, field.context(), smallness)) {
      const formula q = named(
          sqrt_in(half * (size - x.value) * inverse(x.vector_norm, theorem::distinct_roots), field),
          's');
      return with_names(half * x.slope * inverse(q, theorem::known_nonzero), q, x.vector_norm);
    }
  }
}

closed_polynomial to_polynomial(const centred_remainder& x, const quadratic& m) {
  return closed_polynomial({x.value - m.centre() * x.slope, x.slope});
}

formula zero_of(const centred_remainder& x, const quadratic& m) {
  return generic_zero(remainder{x.value, x.slope, m.centre()}, m, theorem::invertible_slope);
}

quadratic shifted(const quadratic& m, const centred_remainder& shift,
                  const algebra_table& algebra) {
  const closed_polynomial by = to_polynomial(shift, m);
  return {m.trace() - by[1] * eps_of(algebra), m.norm() + by[0] * eps_of(algebra)};
}

formula into_shifted_class(const formula& x, const quadratic& m, const centred_remainder& shift,
                           const algebra_table& algebra) {
  const formula stretch = shift.value * inverse(shift.vector_norm, theorem::distinct_roots);
  return x + half * (eps_of(algebra) * (stretch * (x - m.centre()) - shift.slope));
}

}  // namespace skewfactor::core
