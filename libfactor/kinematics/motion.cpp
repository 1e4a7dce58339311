#include "libfactor/kinematics/motion.h"

#include "libfactor/algebra/dual_parts.h"
#include "libfactor/answer/members.h"
#include "libfactor/answer/parameter_field.h"
#include "libfactor/formula/zero_test.h"

namespace skewfactor::core {

motion_class::motion_class(const polynomial& p) {
  const polynomial primal = primal_part(p);
  const real_polynomial size = coordinate(norm(primal), 0);
  miss = coordinate(dual_part(norm(p)), 0);
  is_motion = miss.degree() < 0 && size.degree() >= 0;
  if (size.degree() < 0) return;
  const real_polynomial real_part = real_factor(primal);
  is_generic = primal.degree() == p.degree() && real_part.degree() == 0;
  // Without zero divisors, the real roots of the norm are those of the real factor.
  const algebra_table* algebra = nullptr;
  for (const exact_element& c : p.coefficients()) algebra = common_algebra(algebra, c.algebra());
  const real_polynomial roots =
      algebra == nullptr || algebra->is_definite_dual() ? real_part : size;
  is_bounded =
      size.degree() == 2 * p.degree() &&
      (roots.degree() == 0 ||
       root_set(roots / gcd(roots, derivative(roots), theorem::generic_values)).real_count() == 0);
}

projected_motion project_to_motion(const algebra_table& algebra, const polynomial& p) {
  // The miss is linear in the dual part, so the least change lies in the span of its gradients.
  const bool keeps_leading =
      try_inverse(p.leading(), theorem::generic_values) && norm(p.leading()).is_real();
  const long equations = 2 * p.degree() + 1;
  const polynomial primal = primal_part(p);
  const auto miss = [&](const polynomial& q) { return coordinate(dual_part(norm(q)), 0); };
  std::vector<polynomial> gradients(std::max(equations, 0L));
  polynomial power = polynomial::constant(1);
  for (long n = 0; n < p.degree() + (keeps_leading ? 0 : 1);
       ++n, power = power * polynomial::with_zero(0)) {
    for (const std::size_t unit : algebra.null_units()) {
      const polynomial change = exact_element::unit(algebra, unit) * power;
      const real_polynomial effect = miss(primal + change);
      for (long e = 0; e <= effect.degree(); ++e)
        gradients[e] = gradients[e] + exact_element(effect[e]) * change;
    }
  }
  const auto padded = [&](const real_polynomial& q) {
    scalar_vector all = q.coefficients();
    all.resize(gradients.size());
    return all;
  };
  std::vector<scalar_vector> columns;
  columns.reserve(gradients.size());
  for (const polynomial& gradient : gradients) columns.push_back(padded(miss(primal + gradient)));
  const scalar_vector weights =
      solve_linear(columns, padded(-miss(p)), theorem::generic_values).value().point;
  polynomial change;
  for (std::size_t e = 0; e < weights.size(); ++e)
    change = change + exact_element(weights[e]) * gradients[e];
  projected_motion result{p + change, 0};
  for (const scalar& c : flatten(change, algebra, p.degree() + 1))
    result.squared_distance = result.squared_distance + c * c;
  return result;
}

namespace {

/// The square of the bivector tells the kind.
factor_motion conformal_motion(const solution& result, std::size_t n) {
  const factor_class& own = result.classes[n];
  const formula bivector = result.values[n] - own.centre;
  if (!is_zero(own.vector_norm)) {
    return {own.vector_norm->value == 1 ? motion_kind::conformal_rotation : motion_kind::scaling,
            bivector};
  }
  // A typical member mostly tells, and spares multiplying the family out.
  const auto vanishes = [&](const exact_element& multiplier) {
    if (!bivector->has_symbols) {
      const formula typical = small_member(result, theorem::generic_values, true).values[n];
      const std::optional<bool> zero = decide_zero((typical - own.centre) * multiplier);
      if (zero == false || !result.is_family()) return zero.value_or(false);
    }
    const auto value = parameter_field(result, limits::family_work).expanded(bivector * multiplier);
    return value && is_zero(*value);
  };
  // This is the point at infinity, `e4 + e5`, times e4.
  const exact_element infinity =
      1 - exact_element::unit(*result.algebra, *result.algebra->find_unit("e45"));
  return {!vanishes(infinity) ? motion_kind::transversion
          : vanishes(1)       ? motion_kind::identity
                              : motion_kind::translation,
          bivector};
}

}  // namespace

std::size_t motion_count(const solution& result) {
  const bool has_names = result.algebra->name() == "DH" || result.algebra->is_conformal();
  return has_names ? result.classes.size() : 0;
}

factor_motion motion_of(const solution& result, std::size_t n) {
  const formula& h = result.values[n];
  const factor_class& own = result.classes[n];
  if (result.algebra->is_conformal()) return conformal_motion(result, n);
  const formula vector =
      own.has_real_norm ? h - own.centre : scalar(rational(1, 2)) * (h - conjugate(h));
  if (is_zero(own.vector_norm))
    return {is_zero(vector) ? motion_kind::identity : motion_kind::translation, vector};
  if (own.has_real_norm ||
      (h.exact() != nullptr && is_real(norm(polynomial::with_zero(*h.exact())))))
    return {motion_kind::rotation, vector};
  parameter_field field(result, limits::expanding_work);
  const std::optional<exact_element> screw = field.expanded(vector);
  const std::optional<exact_element> size = field.expanded(own.vector_norm);
  if (screw && size) {
    // The pitch is the part of the dual vector along the primal one.
    const exact_element x = primal_part(*screw);
    const scalar pitch = divide(-(x * dual_part(*screw))[0], (*size)[0], theorem::distinct_roots);
    return {motion_kind::vertical_darboux,
            field.closed(*screw - pitch * eps_of(*result.algebra) * x)};
  }
  const formula v = scalar(rational(1, 2)) * (h - held_conjugate(h));
  const formula scale =
      (3 * own.vector_norm + v * v) * inverse(2 * own.vector_norm, theorem::distinct_roots);
  return {motion_kind::vertical_darboux, scale * v, h.exact() == nullptr};
}

std::vector<factor_motion> motions_of(const solution& result) {
  std::vector<factor_motion> motions;
  for (std::size_t n = 0; n < motion_count(result); ++n) motions.push_back(motion_of(result, n));
  return motions;
}

}  // namespace skewfactor::core
