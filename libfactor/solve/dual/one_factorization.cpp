#include "libfactor/solve/dual/one_factorization.h"

#include <skewfactor/errors.h>

#include "libfactor/algebra/dual_parts.h"
#include "libfactor/answer/class_points.h"
#include "libfactor/base/limits.h"

namespace skewfactor::core {
namespace {

/// The right zero in the class that p has once all factors m are out, if it has one.
std::optional<exact_element> own_zero(const localization& at, const polynomial& p) {
  if (p.degree() < 0) return std::nullopt;
  const polynomial r = at.without(p, at.order_of(p)) % from_real(at.factor);
  return at.divides(norm(r)) ? std::optional(generic_zero(r, at.factor, at.ctx)) : std::nullopt;
}

/// A right zero of c that leaves a quotient without deficit, if these draws give one.
std::optional<exact_element> good_zero(const localization& primary, const polynomial& c,
                                       small_draws& small, number_field& field) {
  const algebra_table& algebra = *primary.algebra;
  const localization at = localize(algebra, c, primary.factor, primary.ctx);
  if (at.in_real_factor == 0) return generic_zero(c, at.factor, at.ctx);
  const exact_element w =
      small.attempt() < limits::plain_attempts ? exact_element() : small.vector(algebra);
  const auto attempt = [&](const std::optional<exact_element>& x) -> std::optional<exact_element> {
    if (!x) return std::nullopt;
    exact_element h = *x + eps_of(algebra) * (*x * w - w * *x);
    const auto step = divide_right(c, polynomial::with_zero(h));
    if (step.remainder.degree() >= 0) return std::nullopt;
    if (motion_orders(localize(algebra, step.quotient, at.factor, primary.ctx)).deficit() > 0)
      return std::nullopt;
    return h;
  };
  if (auto h = attempt(own_zero(at, at.dual))) return h;
  if (auto h = attempt(own_zero(at, at.primal))) return h;
  if (!at.divides(at.dual)) return std::nullopt;
  const formula point =
      at.m.centre() + small.turned(vector_of_norm(at.m.vector_norm(), algebra, &field), algebra);
  if (point.exact() == nullptr)
    throw limit_error("the points of this class lie in too large a field for exact linear algebra");
  return attempt(*point.exact());
}

}  // namespace

std::vector<exact_element> one_factorization(const localization& primary, number_field& field) {
  std::vector<exact_element> left;
  std::vector<exact_element> right;
  polynomial c = primary.whole();
  small_draws small;
  while (c.degree() > 0) {
    if (const auto h = good_zero(primary, c, small, field)) {
      right.push_back(*h);
      c = divide_right(c, polynomial::with_zero(*h)).quotient;
      small = {};
    } else if (const auto g = small.attempt() < limits::plain_attempts
                                  ? std::nullopt
                                  : good_zero(primary, conjugate(c), small, field)) {
      left.push_back(conjugate(*g));
      c = conjugate(divide_right(conjugate(c), polynomial::with_zero(*g)).quotient);
      small = {};
    } else if (small.next_attempt(); small.is_exhausted()) {
      throw undecided("a factorization exists, but none was found at small numbers");
    }
  }
  left.insert(left.end(), right.rbegin(), right.rend());
  return left;
}

}  // namespace skewfactor::core
