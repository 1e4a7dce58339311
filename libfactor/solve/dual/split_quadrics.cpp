#include "libfactor/solve/dual/split_quadrics.h"

#include "libfactor/algebra/dual_parts.h"
#include "libfactor/formula/formula_evaluator.h"
#include "libfactor/solve/dual/dual_parameters.h"

namespace skewfactor::core {
namespace {

formula dot(const formula& x, const formula& y, const algebra_table& algebra) {
  const word left = coordinates_of(x, algebra);
  const word right = coordinates_of(y, algebra);
  formula sum;
  for (std::size_t n = 0; n < left.size(); ++n) sum = sum + left[n] * right[n];
  return sum;
}

/// The x with `value + x*slope = 0`, if there is one. The slope is not zero.
std::optional<scalar> common_root(const eigen_equation& equation) {
  const std::size_t last = equation.slope.coordinates().size() - 1;
  const scalar x = -equation.value[last] / equation.slope[last];
  return is_zero(equation.value + x * equation.slope) ? std::optional(x) : std::nullopt;
}

/// The x with `value + x*slope = 0`, which exists wherever the slope is not zero.
formula guarded_root(solution& s, const formula& value, const formula& slope) {
  const formula size = named(dot(slope, slope, *s.algebra), 'c');
  require_nonzero(s, size);
  return named(-dot(value, slope, *s.algebra) * inverse(size, theorem::known_nonzero), 'c');
}

/// The x for the eigenvector that spans the image of `e`. The slope is not zero.
formula root_for(solution& s, const eigen_equation& equation, const formula& e) {
  if (const auto x = common_root(equation)) return *x;
  return guarded_root(s, equation.value * e, equation.slope * e);
}

/// h plus any real multiple of `eps*direction`, whose scalar part is 1.
formula with_free_shift(solution& s, const formula& h, const formula& direction) {
  const algebra_table& algebra = *s.algebra;
  const formula member = member_value(algebra, s.values.size() - 1);
  const formula u = add_parameter(s, coordinate(member - h, *algebra.dual_unit()));
  return h + u * (eps_of(algebra) * direction);
}

recipe with_any_dual_part(const quadratic& m) {
  return [m](solution& s, const search_context& ctx) {
    const std::size_t place = s.values.size() - 1;
    s.values[place] =
        add_flat(s, {add_quadric(s, m, place)}, dual_directions(*s.algebra), place, ctx)[0];
  };
}

/// A zero `r + n + eps*y` with `n^2 = 0` has the quadratic `s^2 - eps*trace*s + eps*size` in
/// `s = t - r`. With `P + eps*Q` in powers of s, it is a zero exactly if
/// `Q0 - size*P2 + (Q1 - size*P3 + trace*P2)*n = 0`.
struct cone_equations {
  cone_equations(const polynomial& p, const scalar& r) : m(2 * r, r * r) {
    const polynomial moved = compose(p, polynomial::with_zero(-r));
    low = {dual_part(moved[0]), -primal_part(moved[2])};
    high = {dual_part(moved[1]), -primal_part(moved[3])};
  }

  formula trace_for(solution& s, const formula& n, const formula& size) const {
    const formula first = low.value + size * low.slope;
    const formula second = high.value + size * high.slope;
    if (is_zero(first) && second.exact() != nullptr)
      return root_for(s, {*second.exact(), -low.slope}, n);
    return guarded_root(s, first + second * n, -low.slope * n);
  }

  void operator()(solution& s, const search_context& ctx) const {
    const std::size_t place = s.values.size() - 1;
    const formula x = add_quadric(s, m, place);
    const formula n = x - m.centre();
    const transversal across(n, *s.algebra);
    require_nonzero(s, across.product);
    const bool fixes_trace = !is_zero(low.slope);
    const formula size = root_for(s, fixes_trace ? low : high, n);
    const formula half = scalar(rational(1, 2));
    const formula eps = eps_of(*s.algebra);
    formula h =
        x + eps * (half * size * inverse(across.product, theorem::known_nonzero) * across.vector);
    h = fixes_trace ? h + eps * (half * trace_for(s, n, size)) : with_free_shift(s, h, 1);
    s.values[place] = h + add_slide(s, h, m, place, ctx, n);
  }

  quadratic m;
  /// For the size. The first holds at the eigenvector, and so does the second if the first is zero.
  eigen_equation low;
  eigen_equation high;
};

}  // namespace

std::optional<null_vectors> eigen_equation::solutions(number_field& field) const {
  const real_polynomial size = coordinate(norm(polynomial({value, slope})), 0);
  if (size.degree() < 0) {
    if (!is_zero(value)) field.context().rely_on_one_of(value.coordinates());
    if (is_zero(slope) && !is_zero(value)) return std::vector{value};
    // All members of the pencil are singular. They share their image, or else their null vector.
    const exact_element twist = conjugate(slope) * value;
    if (is_zero(twist)) return std::nullopt;
    field.context().rely_on_one_of(twist.coordinates());
    return std::vector{slope};
  }
  field.context().rely_on(size.leading());
  null_vectors found;
  for (const scalar& x : real_roots(size, field)) {
    found.push_back(value + x * slope);
    if (is_zero(found.back())) return std::nullopt;
    field.context().rely_on_one_of(found.back().coordinates());
  }
  return found;
}

null_vectors eigen_equation::exceptions() const {
  return !is_zero(slope) && is_zero(norm(slope)) ? std::vector{slope} : null_vectors();
}

eigen_equation equation_at(const polynomial& p, const scalar& r) {
  return {evaluate_right(dual_part(p), exact_element(r)),
          evaluate_right(derivative(primal_part(p)), exact_element(r))};
}

recipe hyperboloid_family(const polynomial& p, const scalar& a, const scalar& b) {
  const quadratic m(a + b, a * b);
  const std::array equations{equation_at(p, a), equation_at(p, b)};
  if (is_zero(equations[0].slope) && is_zero(equations[1].slope)) return with_any_dual_part(m);
  return [m, equations, roots = std::array{a, b}](solution& s, const search_context& ctx) {
    const std::size_t place = s.values.size() - 1;
    const formula x = add_quadric(s, m, place);
    formula h = x;
    std::optional<formula> free;
    for (const std::size_t n : {0, 1}) {
      const scalar& other = roots.at(1 - n);
      const formula projector = inverse(roots.at(n) - other) * (x - other);
      if (is_zero(equations.at(n).slope)) {
        free = 2 * projector;
      } else {
        h = h + eps_of(*s.algebra) * (root_for(s, equations.at(n), x - other) * projector);
      }
    }
    if (free) h = with_free_shift(s, h, *free);
    s.values[place] = h + add_slide(s, h, m, place, ctx, x - m.centre());
  };
}

cone_zeros::cone_zeros(const polynomial& p, const scalar& r, number_field& field) {
  const cone_equations cone(p, r);
  std::optional<null_vectors> few = cone.low.solutions(field);
  if (!few && is_zero(cone.low.slope)) {
    few = cone.high.solutions(field);
  } else if (!few) {
    // A trace exists if `(Q1 - size*P3)*e` is a multiple of `P2*e`, that is, if e is an eigenvector
    // of this element.
    const exact_element twist =
        conjugate(cone.high.value) * cone.low.slope - conjugate(cone.high.slope) * cone.low.value;
    few = eigen_equation{twist, 1}.solutions(field);
  }
  const eigen_equation& deciding = is_zero(cone.low.slope) ? cone.high : cone.low;
  lines = few ? *few : deciding.exceptions();
  if (!few) family = is_zero(deciding.slope) ? with_any_dual_part(cone.m) : recipe(cone);
}

}  // namespace skewfactor::core
