#include "libfactor/solve/step/normal_form.h"

#include <skewfactor/errors.h>

#include "libfactor/base/limits.h"
#include "libfactor/formula/formula_writer.h"
#include "libfactor/formula/zero_test.h"

namespace skewfactor::core {
namespace {

bool proportional(const closed_polynomial& p, const closed_polynomial& q) {
  if (p.degree() != q.degree()) return false;
  for (long n = 0; n < p.degree(); ++n) {
    if (!equal(p[n] * q.leading(), q[n] * p.leading())) return false;
  }
  return true;
}

}  // namespace

std::optional<normal_form> normalize(const algebra_table& algebra, const polynomial& p,
                                     const search_context& ctx) {
  normal_form form;
  form.frame.algebra = &algebra;
  // A leading zero divisor is a root of the norm at infinity. Moving a point that is no root there
  // makes the leading coefficient invertible. The determinant of p has at most this many roots.
  const long most_roots = p.degree() * algebra.degree();
  exact_element leading = p.leading();
  for (long n = 0; !try_inverse(leading, ctx); ++n) {
    if (n > most_roots) return std::nullopt;
    form.frame.pivot = small_integer(n);
    leading = evaluate_right(p, exact_element(small_integer(n)));
  }
  form.frame.leading = leading;
  form.monic = monic(form.frame.pivot ? reparametrize(p, {*form.frame.pivot, 1, 1, 0}) : p, ctx);
  return form;
}

closed_polynomial normal_form::restored(const closed_polynomial& p) const {
  if (!frame.pivot) return p;
  return compose(closed_polynomial(word(p.coefficients().rbegin(), p.coefficients().rend())),
                 closed_polynomial::with_zero(*frame.pivot));
}

std::vector<closed_polynomial> normal_form::norm_factors(const spectrum& primes) const {
  std::vector<closed_polynomial> factors;
  std::optional<std::size_t> single;
  for (std::size_t p = 0; p < primes.primes().size(); ++p) {
    const real_prime& prime = primes.primes()[p];
    for (long n = 0; n < 2 * prime.in_real_factor + prime.in_norm; ++n) {
      if (prime.degree == 1 && !single) {
        single = p;
      } else {
        const prime_pair pair(std::exchange(single, std::nullopt).value_or(p), p);
        factors.push_back(restored(primes.quadratic_of(pair).polynomial()));
      }
    }
  }
  return {factors.rbegin(), factors.rend()};
}

std::vector<prime_pair> normal_form::classes_of(const std::vector<closed_polynomial>& order,
                                                const spectrum& primes) const {
  if (order.empty()) return {};
  if (static_cast<long>(order.size()) != monic.degree()) {
    throw input_error("the order names " + std::to_string(order.size()) +
                      " quadratics, but the polynomial has " + std::to_string(monic.degree()) +
                      " factors");
  }
  const std::vector<real_prime>& all = primes.primes();
  std::vector<long> left;
  left.reserve(all.size());
  for (const real_prime& p : all) left.push_back(2 * p.in_real_factor + p.in_norm);
  const auto take = [&](const closed_polynomial& wanted) -> prime_pair {
    for (std::size_t a = 0; a < all.size(); ++a) {
      for (std::size_t b = a; b < (all[a].degree == 2 ? a + 1 : all.size()); ++b) {
        if (!proportional(wanted, restored(primes.quadratic_of({a, b}).polynomial()))) continue;
        --left[a];
        if (all[a].degree == 1) --left[b];
        if (left[a] >= 0 && left[b] >= 0) return {a, b};
      }
    }
    throw input_error("the quadratics of the order do not multiply to the norm: " +
                      to_text(formula_writer({limits::approximation_digits})(wanted)) +
                      " does not fit");
  };
  std::vector<prime_pair> classes;
  std::transform(order.rbegin(), order.rend(), std::back_inserter(classes), take);
  return classes;
}

reason normal_form::for_input(const reason& cause) const {
  if (!frame.pivot) return cause;
  return {why::in_other_variable, cause, closed_polynomial::constant(*frame.pivot)};
}

}  // namespace skewfactor::core
