#include "libfactor/solve/dual/localization.h"

#include <skewfactor/errors.h>

#include "libfactor/algebra/dual_parts.h"
#include "libfactor/base/limits.h"
#include "libfactor/bridge/algebraic_reader.h"
#include "libfactor/bridge/ex_writer.h"

namespace skewfactor::core {
namespace {

/// m in a field of its own, which extends the given one.
real_polynomial exact_quadratic(const quadratic& m, const tower& field) {
  if (!m.root()) {
    const auto number = [](const formula& x) {
      const exact_element* value = exact_behind(x);
      if (value == nullptr) throw limit_error("this quadratic has symbols under its roots");
      return (*value)[0];
    };
    return real_polynomial({number(m.norm()), -number(m.trace()), 1});
  }
  const real_polynomial& whole = m.root()->roots->polynomial();
  if (whole.degree() * degree(field) > limits::primary_field || has_symbols(whole)) {
    throw limit_error("this quadratic lies in too large a field for exact linear algebra");
  }
  const GiNaC::ex z = to_ex(*m.root(), ex_writer());
  algebraic_reader read(field);
  const scalar centre = read(z.real_part());
  return real_polynomial({read(z * z.conjugate()), -2 * centre, 1});
}

}  // namespace

localization::localization(const algebra_table& algebra, const polynomial& whole,
                           real_polynomial factor, quadratic m, search_context ctx)
    : algebra(&algebra),
      primal(primal_part(whole)),
      dual(dual_part(whole)),
      factor(std::move(factor)),
      m(std::move(m)),
      ctx(std::move(ctx)) {}

polynomial localization::whole() const { return primal + eps_of(*algebra) * dual; }

long localization::order_of(const polynomial& p, long enough) const {
  if (p.degree() < 0) return 4 * limits::max_degree;
  long order = 0;
  real_polynomial rest = real_factor(p);
  for (; (rest % factor).degree() < 0; ++order) rest = rest / factor;
  if (has_symbols(p) || has_symbols(factor)) {
    const polynomial left = without(p, order);
    std::vector<real_polynomial> parts;
    for (std::size_t n = 0; n < algebra->dimension(); ++n) parts.push_back(coordinate(left, n));
    if (order < enough)
      rely_on_coprime(factor, parts, factor.degree() == (has_real_root ? 1 : 2), ctx);
  } else if (gcd(rest, factor).degree() > 0) {
    throw undecided("the roots of " + to_text(factor) +
                    " behave differently, and its field is too large to factor over");
  }
  return order;
}

polynomial localization::without(const polynomial& p, long exponent) const {
  return divide_right(p, from_real(pow(factor, exponent))).quotient;
}

centred_remainder localization::remainder_of(const polynomial& p) const {
  return core::remainder_of(p % from_real(factor), m);
}

centred_remainder localization::unit() const {
  if (factor.degree() == 2) return {1, 0, m.vector_norm()};
  return centred_remainder{0, 2, m.vector_norm()} / remainder_of(from_real(derivative(factor)));
}

localization localize(const algebra_table& algebra, const polynomial& whole, const spectrum& primes,
                      std::size_t prime) {
  const real_prime& p = primes.primes()[prime];
  localization at(algebra, whole, primes.exact_factors()[p.exact_factor],
                  primes.quadratic_of({prime, prime}), primes.context());
  at.has_real_root = p.degree == 1;
  at.in_real_factor = p.in_real_factor;
  at.in_rest = p.in_norm;
  return at;
}

localization localize(const algebra_table& algebra, const polynomial& whole,
                      const real_polynomial& m, const search_context& ctx) {
  localization at(algebra, whole, m, quadratic(-m[1], m[0]), ctx);
  at.in_real_factor = at.order_of(at.primal);
  at.in_rest = at.order_of(norm(at.primal)) - 2 * at.in_real_factor;
  return at;
}

localization primary_divisor(const localization& at, long exponent) {
  const real_polynomial m = exact_quadratic(at.m, at.field().top());
  const polynomial real_part = from_real(pow(m, at.in_real_factor));
  const polynomial primal =
      real_part * gcd_right(divide_right(at.primal, real_part).quotient,
                            from_real(pow(m, at.in_rest)), theorem::distinct_classes);
  // With `P = A*primal`, the dual part solves `A*dual = Q` modulo the left multiples of `primal`,
  // and among them is this power of m.
  const polynomial a = divide_right(at.primal, primal).quotient;
  const real_polynomial scale = inverse_modulo(
      coordinate(norm(a), 0), pow(m, at.in_real_factor + at.in_rest), theorem::distinct_classes);
  const polynomial divisor =
      primal + eps_of(*at.algebra) * (from_real(scale) * conjugate(a) * at.dual % primal);
  const polynomial power = from_real(pow(m, std::abs(exponent)));
  return localize(*at.algebra,
                  exponent < 0 ? divide_right(divisor, power).quotient : divisor * power, m,
                  at.ctx);
}

// Li, Schroecker, Skopenkov and Scharler give this criterion for `common = 0`. The proof of the
// general case is in docs/existence-proof.md.
motion_orders::motion_orders(const localization& at) {
  if (at.in_real_factor == 0) return;
  common = std::min(at.in_real_factor, at.order_of(at.dual, at.in_real_factor));
  pole = at.in_real_factor - common;
  if (pole == 0) return;
  const polynomial p = conjugate(at.without(at.primal, at.in_real_factor));
  const polynomial q = at.without(at.dual, common);
  hidden = std::min({pole, at.order_of(p * q, pole), at.order_of(q * p, pole)});
  needed = std::max(0L, pole + hidden - at.order_of(norm(q), pole + hidden));
}

std::optional<centred_remainder> total_shift(const localization& at) {
  const polynomial size = norm(at.whole());
  const long n = at.length();
  const long order = at.order_of(dual_part(size), n - 1);
  if (order < n - 1) return std::nullopt;
  if (order >= n) return centred_remainder{0, 0, at.m.vector_norm()};
  return at.remainder_of(at.without(dual_part(size), n - 1)) * at.unit() /
         at.remainder_of(at.without(primal_part(size), n));
}

}  // namespace skewfactor::core
