#include "libfactor/bridge/rootof.h"

#include <skewfactor/errors.h>

#include "libfactor/base/limits.h"
#include "libfactor/bridge/algebraic_reader.h"
#include "libfactor/roots/decimal.h"

namespace skewfactor::core {
namespace {

using GiNaC::ex;

unsigned serial();

ex held(const ex& p, const ex& t, const ex& n) { return GiNaC::function(serial(), p, t, n).hold(); }

ex rootof_eval(const ex& p, const ex& t, const ex& n) {
  if (!GiNaC::is_a<GiNaC::symbol>(t)) throw input_error("rootof: the variable must be a symbol");
  if (!n.info(GiNaC::info_flags::nonnegint)) {
    throw input_error("rootof: the number of the root must be an integer from 0 on");
  }
  const ex bound = p.subs(t == bound_variable()).expand();
  const GiNaC::exvector c = coefficients_in(bound, bound_variable());
  const auto degree = static_cast<long>(c.size()) - 1;
  if (GiNaC::ex_to<GiNaC::numeric>(n) >= degree) {
    throw input_error("rootof: a polynomial of degree " + std::to_string(std::max(degree, 0L)) +
                      " has no root with so high a number; they count from 0");
  }
  return degree == 1 ? -c[0] / c[1] : held(bound, bound_variable(), n);
}

/// The value of a real or imaginary part, or nothing while the ball is too wide.
std::optional<ex> to_float(const ball& part, long bits) {
  if (arb_is_zero(part.get()) != 0) return ex(0);
  if (part.accuracy() < bits) return std::nullopt;
  return ex(to_numeric(part.midpoint())).evalf();
}

/// A closed form mentions its few roots many times, and isolating them is the costly part.
root_reference remembered_root(const ex& call) {
  static auto& known = *new std::map<ex, root_reference, GiNaC::ex_is_less>;
  if (const auto found = known.find(call); found != known.end()) return found->second;
  if (known.size() >= limits::remembered_roots) known.clear();
  const root_reference root = algebraic_reader().root(call);
  return known[call] = root;
}

ex rootof_evalf(const ex& p, const ex& t, const ex& n) {
  if (!is_algebraic(held(p, t, n))) return held(p, t, n);
  const root_reference root = remembered_root(held(p, t, n));
  const std::optional<scalar> centre = root.roots->exact_real_part(root.index);
  const long bits = bits_for_digits(GiNaC::Digits);
  bool on_imaginary_axis = centre && is_zero(*centre);
  for (long precision = 2 * bits;; precision *= 2) {
    const complex_ball z = root.enclose(precision);
    if (!on_imaginary_axis && precision == limits::real_part_growth * bits && z.re.sign() == 0) {
      on_imaginary_axis = qqbar_sgn_re(root.roots->to_qqbar(root.index).get()) == 0;
    }
    const auto re = to_float(on_imaginary_axis ? ball() : z.re, bits);
    const auto im = to_float(z.im, bits);
    if (re && im) return *re + *im * GiNaC::I;
  }
}

/// Implicit differentiation of `p(root) = 0`.
ex rootof_derivative(const ex& p, const ex& t, const ex& n, const GiNaC::symbol& by) {
  if (!p.has(by)) return 0;
  return (-p.diff(by) / p.diff(GiNaC::ex_to<GiNaC::symbol>(t))).subs(t == held(p, t, n));
}

unsigned serial() {
  static const unsigned number =
      GiNaC::function::register_new(GiNaC::function_options("rootof", 3)
                                        .eval_func(rootof_eval)
                                        .evalf_func(rootof_evalf)
                                        .do_not_evalf_params()
                                        .expl_derivative_func(rootof_derivative)
                                        .latex_name("\\mathrm{rootof}"));
  return number;
}

}  // namespace

void register_rootof() { serial(); }

ex rootof(const ex& p, const ex& t, const ex& n) { return GiNaC::function(serial(), p, t, n); }

}  // namespace skewfactor::core
