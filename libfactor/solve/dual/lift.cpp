#include "libfactor/solve/dual/lift.h"

namespace skewfactor::core {
namespace {

/// `image(place, unit)` is what a null unit in one value adds to the equations.
template <class Image>
std::optional<recipe> solve_for_dual_parts(const algebra_table& algebra,
                                           const std::vector<exact_element>& primal,
                                           const Image& image, const scalar_vector& target,
                                           const search_context& ctx) {
  const std::size_t dimension = algebra.dimension();
  for (const exact_element& x : primal) rely_on_denominators(x.coordinates(), ctx);
  std::vector<std::size_t> unknowns;
  std::vector<scalar_vector> columns;
  for (std::size_t n = 0; n < primal.size() * dimension; ++n) {
    if (algebra.square(n % dimension).sign() != 0) continue;
    unknowns.push_back(n);
    columns.push_back(image(n / dimension, exact_element::unit(algebra, n % dimension)));
  }
  const std::optional<affine_space> space = solve_linear(columns, target, ctx);
  if (!space) return std::nullopt;
  std::vector<exact_element> point = primal;
  std::vector<scalar_vector> directions(space->directions.size(),
                                        scalar_vector(primal.size() * dimension));
  for (std::size_t n = 0; n < unknowns.size(); ++n) {
    exact_element& value = point[unknowns[n] / dimension];
    value = value + space->point[n] * exact_element::unit(algebra, unknowns[n] % dimension);
    for (std::size_t d = 0; d < directions.size(); ++d)
      directions[d][unknowns[n]] = space->directions[d][n];
  }
  return [point, directions](solution& s, const search_context& ctx) {
    s.values = add_flat(s, {point.begin(), point.end()}, directions, 0, ctx);
  };
}

}  // namespace

std::optional<recipe> lift_factors(const algebra_table& algebra, const polynomial& p,
                                   const std::vector<exact_element>& primal, bool real_norms,
                                   const search_context& ctx) {
  const long n = p.degree();
  std::vector<polynomial> before{polynomial::constant(1)};
  std::vector<polynomial> after = before;
  for (long m = 0; m < n; ++m) {
    before.push_back(before.back() * polynomial::with_zero(primal[m]));
    after.push_back(polynomial::with_zero(primal[n - 1 - m]) * after.back());
  }
  // The equations are the first n coefficients of a polynomial; two more for each factor hold the
  // dual part of its norm.
  const long length = real_norms ? 3 * n : n;
  const auto image = [&](std::size_t place, const exact_element& unit) {
    polynomial sum = before[place] * unit * after[n - 1 - place];
    if (real_norms) {
      const polynomial change = polynomial::with_zero(primal[place]) * conjugate(unit);
      sum = sum + (change + conjugate(change)) *
                      pow(polynomial::with_zero(0), n + 2 * static_cast<long>(place));
    }
    return flatten(sum, algebra, length);
  };
  return solve_for_dual_parts(algebra, primal, image, flatten(before.back() - p, algebra, length),
                              ctx);
}

std::optional<recipe> lift_zero(const algebra_table& algebra, const polynomial& p,
                                const exact_element& x, const search_context& ctx) {
  const exact_element value = evaluate_right(p, x);
  const auto image = [&](std::size_t /*place*/, const exact_element& unit) {
    return (evaluate_right(p, x + unit) - value).coordinates(algebra);
  };
  return solve_for_dual_parts(algebra, {x}, image, (-value).coordinates(algebra), ctx);
}

newton_step::newton_step(const closed_polynomial& p, const closed_polynomial& rest,
                         const formula& x)
    : x(x) {
  // The derivative at x maps k to the sum of `rest[n]*k*x^n`. The same sum over the conjugate of
  // `rest` undoes that, up to the norm of `rest` at x on the right.
  const auto adjoint = [&](const formula& y) {
    formula sum;
    for (long n = rest.degree(); n >= 0; --n) sum = sum * x + conjugate(rest[n]) * y;
    return named(sum, 'r');
  };
  correction = adjoint(named(evaluate_right(p, x), 'r'));
  divisor = adjoint(named(evaluate_right(rest, x), 'r'));
}

}  // namespace skewfactor::core
