#include "libfactor/solve/dual/split_candidates.h"

#include "libfactor/solve/dual/pencil.h"

namespace skewfactor::core {
namespace {

/// As a matrix, a zero has an eigenvector for a real root r of its class. This gives elements whose
/// null vectors are the primal parts that it can have, or nothing if those are not finitely many.
std::optional<std::vector<exact_element>> eigenvectors(const polynomial& p, const scalar& r,
                                                       number_field& field) {
  const auto at_root = [&](const polynomial& q) { return evaluate_right(q, exact_element(r)); };
  const polynomial primal = primal_part(p);
  if (!is_zero(at_root(primal))) return std::vector{at_root(primal)};
  // At `r + eps*x` the polynomial is `eps*(b + x*a)`, and the norm of that is a quadratic in x.
  const exact_element a = at_root(derivative(primal));
  const exact_element b = at_root(dual_part(p));
  const real_polynomial size = coordinate(norm(polynomial({b, a})), 0);
  if (size.degree() < 0)
    return is_zero(a) && !is_zero(b) ? std::optional(std::vector{b}) : std::nullopt;
  scalar_vector roots;
  if (size.degree() == 1) roots = {-size[0] / size[1]};
  const scalar discriminant = size[1] * size[1] - 4 * size[2] * size[0];
  if (size.degree() == 2 && sign(discriminant) >= 0) {
    const scalar root = field.sqrt(discriminant);
    roots = {(root - size[1]) / (2 * size[2])};
    if (!is_zero(root)) roots.push_back((-root - size[1]) / (2 * size[2]));
  }
  std::vector<exact_element> found;
  for (const scalar& x : roots) {
    found.push_back(b + x * a);
    if (is_zero(found.back())) return std::nullopt;
  }
  return found;
}

/// Remainders whose zeros in the class are the candidates; nothing if they are not finitely many.
std::optional<std::vector<remainder>> remainders(const algebra_table& algebra, const polynomial& p,
                                                 const real_polynomial& m) {
  number_field field(larger(field_of(p), field_of(m)));
  const scalar discriminant = m[1] * m[1] - 4 * m[0];
  std::vector<remainder> found;
  if (is_zero(discriminant)) return std::nullopt;
  if (sign(discriminant) < 0) {
    const site at = site_of(algebra, p, m);
    for (const singular_member& member : singular_members(at, field)) {
      if (!member.shift || !member.value) return std::nullopt;
      const residue r = member.value(*member.shift);
      found.push_back({r.value, r.slope, at.m.centre()});
    }
    return found;
  }
  const scalar a = (field.sqrt(discriminant) - m[1]) / 2;
  const scalar b = -m[1] - a;
  const auto for_a = eigenvectors(p, a, field);
  const auto for_b = eigenvectors(p, b, field);
  if ((for_a && for_a->empty()) || (for_b && for_b->empty())) return found;
  if (!for_a || !for_b) return std::nullopt;
  for (const exact_element& x : *for_a) {
    for (const exact_element& y : *for_b) found.push_back({-(b * x + a * y), x + y});
  }
  return found;
}

}  // namespace

split_candidates::split_candidates(const algebra_table& algebra, const polynomial& p,
                                   const exact_element& member) {
  const polynomial modulus = norm(polynomial::with_zero(member));
  const real_polynomial m = coordinate(modulus, 0);
  const quadratic home(-m[1], m[0]);
  const auto primal = divide_right(primal_part(p), modulus);
  const real_polynomial size = coordinate(norm(primal.quotient), 0);
  const polynomial twisted = conjugate(primal.quotient) * dual_part(p) % modulus;
  if (primal.remainder.degree() < 0 && is_squarefree(m) && gcd(size, m).degree() == 0 &&
      is_real(twisted)) {
    const singular_member everywhere{residue_of(twisted * from_real(inverse_modulo(size, m)), home),
                                     nullptr};
    whole_class = [everywhere, home](solution& s) {
      set_zero(s, everywhere, home, s.values.size() - 1);
    };
    return;
  }
  const auto found = remainders(algebra, p, m);
  is_complete = found.has_value();
  for (const remainder& r : found.value_or(std::vector<remainder>())) {
    const guarded_zero x = unique_zero(r, home, algebra);
    if (x.zero.exact() == nullptr) {
      is_complete = false;
    } else if (!is_zero(x.nonzero)) {
      points.push_back(*x.zero.exact());
    }
  }
  if (!is_complete) points = {member};
}

}  // namespace skewfactor::core
