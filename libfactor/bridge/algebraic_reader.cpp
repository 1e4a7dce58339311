#include "libfactor/bridge/algebraic_reader.h"
#include <cln/rational.h>
#include <cln/real.h>
#include <skewfactor/errors.h>
#include "libfactor/base/limits.h"
#include "libfactor/bridge/complex_algebraic.h"
#include "libfactor/bridge/text.h"

namespace skewfactor::core {
namespace {

using GiNaC::ex;
using GiNaC::ex_to;
using GiNaC::is_a;
using GiNaC::numeric;

/// The operands in an order that is the same in every run.
GiNaC::exvector sorted_operands(const ex& e) {
  GiNaC::exvector operands(e.begin(), e.end());
  sort_by_text(operands);
  return operands;
}

/// GiNaC takes 7 and 7.0 for the same, and a comparison can put one in the place of the other even
/// in a constant expression. So a float with a short exact value counts as that value.
rational exact_value(const numeric& x) {
  if (x.is_rational()) return to_rational(x);
  rational value = to_rational(numeric(cln::rational(cln::the<cln::cl_R>(x.to_cl_N()))));
  if (value.bits() + value.denominator().bits() > limits::exact_float_bits) {
    throw input_error("the floating-point number " + to_text(x) +
                      " is not exact; give it as a fraction");
  }
  return value;
}

}  // namespace

bool is_algebraic(const ex& e) {
  if (is_a<numeric>(e)) return e.info(GiNaC::info_flags::crational);
  if (is_rootof(e)) {
    const GiNaC::exvector c = coefficients_in(e.op(0), e.op(1));
    return std::all_of(c.begin(), c.end(), is_algebraic);
  }
  if (const auto angle = as_algebraic_angle(e)) return is_algebraic(angle->cosine);
  return (is_arithmetic(e) || is_rational_power(e) || is_complex_part(e)) &&
         std::all_of(e.begin(), e.end(), is_algebraic);
}

scalar algebraic_reader::operator()(const ex& e) {
  if (auto value = real_value(e)) return *value;
  throw input_error("the coefficient " + to_text(e) + " is not real" +
                    (e.has(GiNaC::I) || e.has(GiNaC::wild() * GiNaC::I) || is_a<numeric>(e)
                         ? "; I is the commuting complex unit, and the quaternion unit is i"
                         : ""));
}

real_polynomial algebraic_reader::polynomial(const ex& e, const ex& t) {
  std::vector<scalar> coefficients;
  for (const ex& c : coefficients_in(e, t)) coefficients.push_back((*this)(c));
  return real_polynomial(std::move(coefficients));
}

root_reference algebraic_reader::root(const ex& call) {
  return numbered_root(polynomial(call.op(0), call.op(1)), ex_to<numeric>(call.op(2)).to_long());
}

std::optional<scalar> algebraic_reader::real_value(const ex& e) {
  if (is_a<numeric>(e)) {
    // CLN can give a power of I an imaginary part of zero.
    if (!ex_to<numeric>(e).imag().is_zero()) return std::nullopt;
    return exact_value(ex_to<numeric>(e).real());
  }
  if (const auto found = known_.find(e); found != known_.end()) return found->second;
  std::optional<scalar> value = from_real_parts(e);
  if (!value && is_algebraic(e)) value = from_complex_parts(e);
  return known_[e] = value;
}

/// The value of e where its operands are real and keep it so.
std::optional<scalar> algebraic_reader::from_real_parts(const ex& e) {
  if (is_a<GiNaC::add>(e) || is_a<GiNaC::mul>(e)) {
    const bool is_sum = is_a<GiNaC::add>(e);
    scalar result = is_sum ? 0 : 1;
    for (const ex& operand : sorted_operands(e)) {
      const auto value = real_value(operand);
      if (!value) return std::nullopt;
      result = is_sum ? result + *value : result * *value;
    }
    return result;
  }
  if (!is_a<GiNaC::power>(e)) return function_value(e);
  const auto base = real_value(e.op(0));
  const numeric exponent = ex_to<numeric>(e.op(1));
  if (!base || (!exponent.is_integer() && sign(*base) < 0)) return std::nullopt;
  return pow(field_.root(*base, small_exponent(exponent.denom())), small_exponent(exponent.numer()),
             theorem::domain_of_input);
}

std::optional<scalar> algebraic_reader::function_value(const ex& e) {
  if (is_rootof(e)) {
    if (std::ssize(coefficients_in(e.op(0), e.op(1))) > limits::max_norm_degree + 1)
      throw limit_error("a rootof in a coefficient has a degree above " +
                        std::to_string(limits::max_norm_degree));
    const root_reference found = root(e);
    return found.is_real() ? std::optional(field_.adjoin(found)) : std::nullopt;
  }
  if (!is_complex_part(e)) return std::nullopt;
  auto value = real_value(e.op(0));
  if (value && is_ex_the_function(e, GiNaC::imag_part_function)) return 0;
  if (value && is_ex_the_function(e, GiNaC::abs)) return sign(*value) * *value;
  return value;
}

std::optional<scalar> algebraic_reader::from_complex_parts(const ex& e) {
  const complex_algebraic value =
      complex_algebraic::of(e, [](const ex& call) { return algebraic_reader().root(call); });
  if (!value.is_real()) return std::nullopt;
  const auto enclose = [value](long precision) { return value.enclose(precision).re; };
  return field_.adjoin(value.minimal_polynomial(),
                       {enclose, [e](const scalar_writer& /*write*/) { return e; }, true});
}

}  // namespace skewfactor::core
