#include "libfactor/scalar/ball.h"

#include <algorithm>

namespace skewfactor::core {
namespace {

ball apply(void (*operation)(arb_ptr, arb_srcptr, arb_srcptr, long), const ball& x, const ball& y) {
  ball result(rational(), std::max(x.precision(), y.precision()));
  operation(result.get(), x.get(), y.get(), result.precision());
  return result;
}

}  // namespace

ball::ball(const rational& x, long precision) : precision_(precision) {
  if (x.sign() != 0) arb_set_fmpq(get(), x.get(), precision);
}

ball::ball(const arb_struct* x, long precision) : precision_(precision) {
  arb_set_round(get(), x, precision);
}

bool ball::is_below(long exponent) const {
  mag_t size;
  mag_init(size);
  arb_get_mag(size, get());
  const bool below = mag_cmp_2exp_si(size, exponent) < 0;
  mag_clear(size);
  return below;
}

rational ball::midpoint() const {
  rational result;
  if (is_finite()) arf_get_fmpq(result.get(), arb_midref(get()));
  return result;
}

ball operator+(const ball& x, const ball& y) { return apply(arb_add, x, y); }
ball operator-(const ball& x, const ball& y) { return apply(arb_sub, x, y); }
ball operator*(const ball& x, const ball& y) { return apply(arb_mul, x, y); }
ball operator/(const ball& x, const ball& y) { return apply(arb_div, x, y); }
ball operator-(const ball& x) { return ball() - x; }
ball operator*(const rational& x, const ball& y) { return ball(x, y.precision()) * y; }

ball root(const ball& x, long n) {
  ball result = x;
  if (n == 2) {
    arb_sqrtpos(result.get(), x.get(), x.precision());
  } else {
    arb_root_ui(result.get(), x.get(), n, x.precision());
  }
  return result;
}

ball determinant(const std::vector<std::vector<ball>>& rows) {
  const auto size = static_cast<long>(rows.size());
  long precision = initial_precision;
  arb_mat_t matrix;
  arb_mat_init(matrix, size, size);
  for (long r = 0; r < size; ++r) {
    for (long c = 0; c < size; ++c) {
      arb_set(arb_mat_entry(matrix, r, c), rows[r][c].get());
      precision = std::max(precision, rows[r][c].precision());
    }
  }
  ball result(rational(), precision);
  arb_mat_det_lu(result.get(), matrix, precision);
  arb_mat_clear(matrix);
  return result;
}

complex_ball complex_ball::from(const acb_struct* z, long precision) {
  return {ball(acb_realref(z), precision), ball(acb_imagref(z), precision)};
}

acb_value complex_ball::to_acb() const {
  acb_value z;
  acb_set_arb_arb(z.get(), re.get(), im.get());
  return z;
}

complex_ball pow(const complex_ball& z, long n) {
  acb_value value = z.to_acb();
  acb_pow_si(value.get(), value.get(), n, z.re.precision());
  return complex_ball::from(value.get(), z.re.precision());
}

}  // namespace skewfactor::core
