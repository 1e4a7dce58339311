#include "libfactor/solve/dual/line_lift.h"

#include "libfactor/scalar/number_field.h"
#include "libfactor/scalar/parametric_system.h"

namespace skewfactor::core {
namespace {

/// The system for the null coordinates of a zero with the primal part x, which is a polynomial in
/// the parameter.
std::vector<polynomial_vector> equations_along(const algebra_table& algebra, const polynomial& p,
                                               const polynomial& x, bool real_norms) {
  const std::vector<std::size_t>& units = algebra.null_units();
  const auto misses = [&](const polynomial& h) {
    std::vector<polynomial> wholes{compose(p, h)};
    if (real_norms) wholes.insert(wholes.end(), {h + conjugate(h), norm(h)});
    polynomial_vector parts;
    for (const polynomial& whole : wholes) {
      for (const std::size_t unit : units) parts.push_back(coordinate(whole, unit));
    }
    return parts;
  };
  const polynomial_vector at_x = misses(x);
  std::vector<polynomial_vector> rows(at_x.size());
  for (const std::size_t unit : units) {
    const polynomial_vector moved =
        misses(x + polynomial::constant(exact_element::unit(algebra, unit)));
    for (std::size_t n = 0; n < rows.size(); ++n) rows[n].push_back(moved[n] - at_x[n]);
  }
  for (std::size_t n = 0; n < rows.size(); ++n) rows[n].push_back(-at_x[n]);
  return rows;
}

/// Coprime and squarefree, with the roots of the given ones.
polynomial_vector distinct_factors(const polynomial_vector& given) {
  polynomial_vector factors;
  for (const real_polynomial& p : given) {
    for (const polynomial_power& part : squarefree_decomposition(p)) {
      real_polynomial rest = part.base;
      for (const real_polynomial& earlier : factors) rest = rest / gcd(rest, earlier);
      if (rest.degree() > 0) factors.push_back(rest);
    }
  }
  return factors;
}

recipe family_along(const algebra_table& algebra, const polynomial& x,
                    const parametric_space& space, const polynomial_vector& guards) {
  return [&algebra, x, space, guards, &units = algebra.null_units()](solution& s,
                                                                     const search_context& ctx) {
    const std::size_t place = s.values.size() - 1;
    const formula u = formula::parameter(s.parameters.size());
    formula zero = add_flat(s, {x[0]}, {x[1].coordinates(algebra)}, place, ctx)[0];
    const auto real_at_u = [&](const real_polynomial& q) {
      return evaluate_right(to_closed(from_real(q)), u);
    };
    const auto dual_at_u = [&](const polynomial_vector& v) {
      polynomial_vector parts(algebra.dimension());
      for (std::size_t n = 0; n < units.size(); ++n) parts[units[n]] = v[n];
      const polynomial q = from_coordinates(algebra, parts);
      formula sum;
      formula power = 1;
      for (long n = 0; n <= q.degree(); ++n, power = power * u) sum = sum + power * q[n];
      return sum;
    };
    for (const real_polynomial& guard : guards)
      require_nonzero(s, real_at_u(without_denominators(guard)));
    zero = zero +
           inverse(real_at_u(space.denominator), theorem::known_nonzero) * dual_at_u(space.point);
    for (std::size_t n = 0; n < space.directions.size(); ++n) {
      const std::size_t unknown = space.free_unknowns[n];
      const formula reading =
          member_coordinates(algebra, place)[units[unknown]] *
          inverse(real_at_u(space.directions[n][unknown]), theorem::known_nonzero);
      zero = zero + add_parameter(s, reading) * dual_at_u(space.directions[n]);
    }
    s.values[place] = zero;
  };
}

}  // namespace

line_lift::line_lift(const algebra_table& algebra, const polynomial& p, const affine_space& line,
                     bool real_norms) {
  // `add_flat` takes the direction without its content, so its parameter is the one of x.
  const polynomial x({exact_element(&algebra, line.point),
                      exact_element(&algebra, without_content(line.directions.at(0)))});
  const parametric_space space = solve_parametric(equations_along(algebra, p, x, real_norms));
  polynomial_vector guards;
  for (const real_polynomial& factor : distinct_factors(space.exceptions)) {
    if (factor.degree() > 2) {
      is_complete = false;
    } else {
      number_field field(larger(field_of(p), field_of(x)));
      const scalar_vector roots = real_roots(factor, field);
      if (roots.empty()) continue;
      for (const scalar& root : roots) exceptions.push_back(x[0] + root * x[1]);
    }
    guards.push_back(factor);
  }
  if (!space.point.empty()) family = family_along(algebra, x, space, guards);
}

}  // namespace skewfactor::core
