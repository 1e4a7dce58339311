#include "libfactor/bridge/complex_algebraic.h"

#include <skewfactor/errors.h>

#include "libfactor/base/limits.h"
#include "libfactor/bridge/ex_forms.h"
#include "libfactor/bridge/text.h"

namespace skewfactor::core {
namespace {

using GiNaC::ex;
using GiNaC::ex_to;
using GiNaC::is_a;
using GiNaC::numeric;

void require_degree(const numeric& degree) {
  if (degree > limits::max_norm_degree) {
    throw limit_error(
        "a number that is written with complex or trigonometric terms has a degree above " +
        std::to_string(limits::max_norm_degree));
  }
}

qqbar_value apply(void (*operation)(qqbar_struct*, const qqbar_struct*), const qqbar_value& x) {
  qqbar_value result;
  operation(result.get(), x.get());
  return result;
}

qqbar_value apply(void (*operation)(qqbar_struct*, const qqbar_struct*, const qqbar_struct*),
                  const qqbar_value& x, const qqbar_value& y) {
  require_degree(qqbar_degree(x.get()) * qqbar_degree(y.get()));
  qqbar_value result;
  operation(result.get(), x.get(), y.get());
  return result;
}

qqbar_value number(const numeric& z) {
  qqbar_value re;
  qqbar_value im;
  qqbar_set_fmpq(re.get(), to_rational(z.real()).get());
  qqbar_set_fmpq(im.get(), to_rational(z.imag()).get());
  return apply(qqbar_set_re_im, re, im);
}

/// The principal branch.
qqbar_value raise(const qqbar_value& x, const numeric& exponent) {
  if (qqbar_is_zero(x.get()) != 0 && exponent.is_negative())
    throw not_invertible("division by zero");
  require_degree(exponent.denom() * qqbar_degree(x.get()));
  if (GiNaC::abs(exponent.numer()) > limits::max_degree)
    throw limit_error("an exponent is too large");
  qqbar_value result;
  qqbar_root_ui(result.get(), x.get(), exponent.denom().to_long());
  qqbar_pow_si(result.get(), result.get(), exponent.numer().to_long());
  return result;
}

/// x is the cosine in the angle.
qqbar_value trigonometric(const ex& e, const algebraic_angle& angle, const qqbar_value& x) {
  // exp(I*acos(x)) = x + I*sqrt(1 - x^2), whose argument is the principal one for x in [-1, 1].
  const qqbar_value square = apply(qqbar_sub, number(1), raise(x, 2));
  if (qqbar_is_real(x.get()) == 0 || qqbar_sgn_re(square.get()) < 0) {
    throw input_error("the argument of acos in " + to_text(e) + " is not between -1 and 1");
  }
  const qqbar_value arc = apply(qqbar_set_re_im, x, raise(square, numeric(1, 2)));
  const qqbar_value point =
      apply(qqbar_mul, raise(arc, angle.multiple), raise(number(-1), angle.turns));
  require_degree(numeric(qqbar_degree(point.get())) * 4);
  if (is_ex_the_function(e, GiNaC::cos)) return apply(qqbar_re, point);
  if (is_ex_the_function(e, GiNaC::sin)) return apply(qqbar_im, point);
  return apply(qqbar_mul, apply(qqbar_im, point), raise(apply(qqbar_re, point), -1));
}

qqbar_value value_of(const ex& e, const complex_algebraic::root_reader& read) {
  if (is_a<numeric>(e)) return number(ex_to<numeric>(e));
  if (is_a<GiNaC::power>(e)) return raise(value_of(e.op(0), read), ex_to<numeric>(e.op(1)));
  if (is_a<GiNaC::add>(e) || is_a<GiNaC::mul>(e)) {
    GiNaC::exvector operands(e.begin(), e.end());
    sort_by_text(operands);
    const bool is_sum = is_a<GiNaC::add>(e);
    qqbar_value result = number(is_sum ? 0 : 1);
    for (const ex& x : operands)
      result = apply(is_sum ? qqbar_add : qqbar_mul, result, value_of(x, read));
    return result;
  }
  if (is_rootof(e)) {
    const root_reference root = read(e);
    return root.roots->to_qqbar(root.index);
  }
  if (const auto angle = as_algebraic_angle(e))
    return trigonometric(e, *angle, value_of(angle->cosine, read));
  const qqbar_value z = value_of(e.op(0), read);
  if (is_ex_the_function(e, GiNaC::conjugate_function)) return apply(qqbar_conj, z);
  require_degree(qqbar_degree(z.get()) * qqbar_degree(z.get()));
  if (is_ex_the_function(e, GiNaC::abs)) return apply(qqbar_abs, z);
  return apply(is_ex_the_function(e, GiNaC::real_part_function) ? qqbar_re : qqbar_im, z);
}

}  // namespace

complex_algebraic complex_algebraic::of(const ex& e, const root_reader& read) {
  complex_algebraic result;
  result.value_ = value_of(e, read);
  return result;
}

real_polynomial complex_algebraic::minimal_polynomial() const {
  return monic(from_integer_polynomial(QQBAR_POLY(value_.get())));
}

complex_ball complex_algebraic::enclose(long precision) const {
  acb_value z;
  qqbar_get_acb(z.get(), value_.get(), precision);
  return complex_ball::from(z.get(), precision);
}

}  // namespace skewfactor::core
