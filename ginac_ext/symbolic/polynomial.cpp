#include <skewfactor/errors.h>
#include <skewfactor/polynomial.h>

#include "ginac_ext/symbolic/exact_bridge.h"
#include "libfactor/bridge/ex_writer.h"

// Conjugation reverses products, so each left-hand operation is the right-hand one on conjugates.

namespace skewfactor {

using GiNaC::ex;
using GiNaC::symbol;

division divide_right(const ex& p, const ex& divisor, const symbol& t) {
  const exact_input in({p, divisor}, t);
  core::require_divisor(in[1]);
  const auto found = core::divide_right(in[0], in[1], core::theorem::generic_values);
  return {in.to_element(found.quotient), in.to_element(found.remainder)};
}

division divide_left(const ex& p, const ex& divisor, const symbol& t) {
  const exact_input in({p, divisor}, t);
  core::require_divisor(in[1]);
  const auto found =
      core::divide_right(conjugate(in[0]), conjugate(in[1]), core::theorem::generic_values);
  return {in.to_element(conjugate(found.quotient)), in.to_element(conjugate(found.remainder))};
}

element evaluate_right(const ex& p, const symbol& t, const ex& h) {
  const algebra home = common_algebra({p, h});
  const element polynomial(home, p);
  if (!ex(polynomial).is_polynomial(t)) throw input_error("not a polynomial in " + t.get_name());
  element value(home, 0);
  for (int n = polynomial.degree(t); n >= 0; --n) value = value * h + polynomial.coeff(t, n);
  return value;
}

element evaluate_left(const ex& p, const symbol& t, const ex& h) {
  const algebra home = common_algebra({p, h});
  return conjugate(evaluate_right(conjugate(element(home, p)), t, conjugate(element(home, h))));
}

element gcd_right(const ex& p, const ex& q, const symbol& t) {
  const exact_input in({p, q}, t);
  return in.to_element(core::gcd_right(in[0], in[1], core::theorem::generic_values));
}

element gcd_left(const ex& p, const ex& q, const symbol& t) {
  const exact_input in({p, q}, t);
  return in.to_element(conjugate(
      core::gcd_right(conjugate(in[0]), conjugate(in[1]), core::theorem::generic_values)));
}

ex real_factor(const ex& p, const symbol& t) {
  return core::to_ex(core::real_factor(exact_input({p}, t)[0]), t);
}

element reparametrize(const ex& p, const symbol& t, const ex& a, const ex& b, const ex& c,
                      const ex& d) {
  const exact_input in({p, a, b, c, d}, t);
  const auto number = [&](std::size_t n) {
    if (in[n].degree() > 0 || !is_real(in[n])) {
      throw input_error("a reparametrization takes real constants, not " + to_text(in[n]));
    }
    return in[n][0][0];
  };
  return in.to_element(core::reparametrize(in[0], {number(1), number(2), number(3), number(4)}));
}

ex companion_polynomial(const ex& p, const symbol& t) {
  const core::polynomial size = norm(exact_input({p}, t)[0]);
  if (!is_real(size)) throw input_error("the norm " + to_text(size) + " is not real");
  return core::to_ex(coordinate(size, 0), t);
}

GiNaC::matrix companion_matrix(const ex& p, const symbol& t) {
  const exact_input in({p}, t);
  if (in[0].degree() < 1) throw input_error("a constant has no companion matrix");
  const core::polynomial scaled = monic(in[0], core::theorem::generic_values);
  const auto n = static_cast<unsigned>(scaled.degree());
  GiNaC::matrix companion(n, n);
  for (unsigned row = 0; row < n; ++row) {
    for (unsigned column = 0; column < n; ++column) {
      const core::exact_element below_diagonal = row == column + 1 ? 1 : 0;
      companion(row, column) = in.to_element(column + 1 == n ? -scaled[row] : below_diagonal);
    }
  }
  return companion;
}

}  // namespace skewfactor
