#include "libfactor/solve/dual/split_candidates.h"

#include <skewfactor/errors.h>

#include "libfactor/algebra/dual_parts.h"
#include "libfactor/scalar/observer.h"
#include "libfactor/solve/dual/freedoms.h"
#include "libfactor/solve/dual/pencil.h"
#include "libfactor/solve/members.h"

namespace skewfactor::core {
namespace {

/// As a matrix, a zero has an eigenvector for a real root r of its class. This gives elements whose
/// null vectors are the primal parts that it can have, or nothing if those are not finitely many.
std::optional<std::vector<exact_element>> eigenvectors(const polynomial& p, const scalar& r,
                                                       number_field& field) {
  const auto at_root = [&](const polynomial& q) { return evaluate_right(q, exact_element(r)); };
  const polynomial primal = primal_part(p);
  if (!is_zero(at_root(primal))) {
    rely_on_one_of(at_root(primal).coordinates());
    return std::vector{at_root(primal)};
  }
  // At `r + eps*x` the polynomial is `eps*(b + x*a)`, and the norm of that is a quadratic in x.
  const exact_element a = at_root(derivative(primal));
  const exact_element b = at_root(dual_part(p));
  const real_polynomial size = coordinate(norm(polynomial({b, a})), 0);
  if (size.degree() >= 0) rely_on(size.leading());
  if (!is_zero(b) && size.degree() < 0) rely_on_one_of(b.coordinates());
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
    rely_on_one_of(found.back().coordinates());
  }
  return found;
}

/// Where a is the primal part of a root of p over the dual numbers, and a simple root of the primal
/// part, and b is a simple root of the primal norm: the zeros with the eigenvector that p has at b.
std::optional<affine_space> lifted_line(const algebra_table& algebra, const polynomial& p,
                                        const scalar& a, const scalar& b) {
  const auto newton = [](const polynomial& q,
                         const exact_element& x) -> std::optional<exact_element> {
    const auto scale = try_inverse(evaluate_right(derivative(q), x));
    if (!scale || !is_zero(primal_part(evaluate_right(q, x)))) return std::nullopt;
    return x - *scale * evaluate_right(q, x);
  };
  const auto free = newton(p, a);
  const auto bound = newton(norm(p), b);
  if (!free || !bound || *free != conjugate(*free)) return std::nullopt;
  const exact_element image = conjugate(evaluate_right(p, *bound));
  std::vector<scalar_vector> columns;
  for (std::size_t n = 0; n < algebra.dimension(); ++n) {
    const exact_element unit = exact_element::unit(algebra, n);
    columns.push_back(flatten(polynomial({unit * image, unit + conjugate(unit)}), algebra, 2));
  }
  return solve_linear(columns, flatten(polynomial({*bound * image, *free + *bound}), algebra, 2));
}

}  // namespace

void split_candidates::add_point(const remainder& r, const quadratic& m,
                                 const algebra_table& algebra) {
  const guarded_zero x = unique_zero(r, m, algebra);
  if (x.zero.exact() == nullptr) {
    is_complete = false;
  } else if (!is_zero(x.nonzero)) {
    rely_on_one_of(x.nonzero.exact()->coordinates());
    points.push_back(*x.zero.exact());
  }
}

void split_candidates::add_complex_class(const algebra_table& algebra, const polynomial& p,
                                         const real_polynomial& m) {
  number_field field(larger(field_of(p), field_of(m)));
  const site at = site_of(algebra, p, m);
  for (const singular_member& member : singular_members(at, field)) {
    if (member.value && !member.varies) {
      const residue r = member.value(member.shift.value_or(at.unit()));
      add_point({r.value, r.slope, at.m.centre()}, at.m, algebra);
      continue;
    }
    const recipe family = [member, home = at.m](solution& s) {
      const std::size_t place = s.values.size() - 1;
      if (!member.value) {
        set_zero(s, member, home, place);
        return;
      }
      const residue shift = add_shift(s, home, place);
      const residue r = member.value(shift);
      const guarded_zero x = unique_zero({r.value, r.slope, home.centre()}, home, *s.algebra);
      s.require_nonzero(x.nonzero);
      set_zero(s, x.zero, shift, home, place);
    };
    try {
      solution trial;
      trial.algebra = &algebra;
      trial.values.resize(1);
      family(trial);
      small_member(trial);
      families.push_back(family);
    } catch (const undecided&) {
      is_complete = false;  // The guard may vanish for every shift.
    }
  }
}

void split_candidates::add_real_class(const algebra_table& algebra, const polynomial& p,
                                      const real_polynomial& m) {
  const quadratic home(-m[1], m[0]);
  const auto primal = divide_right(primal_part(p), from_real(m));
  const real_polynomial size = coordinate(norm(primal.quotient), 0);
  const polynomial twisted = conjugate(primal.quotient) * dual_part(p) % from_real(m);
  if (primal.remainder.degree() < 0 && gcd(size, m).degree() == 0 && is_real(twisted)) {
    const singular_member everywhere{residue_of(twisted * from_real(inverse_modulo(size, m)), home),
                                     nullptr};
    families.emplace_back(
        [everywhere, home](solution& s) { set_zero(s, everywhere, home, s.values.size() - 1); });
    return;
  }
  number_field field(larger(field_of(p), field_of(m)));
  const scalar a = (field.sqrt(m[1] * m[1] - 4 * m[0]) - m[1]) / 2;
  const scalar b = -m[1] - a;
  const auto for_a = eigenvectors(p, a, field);
  const auto for_b = eigenvectors(p, b, field);
  if (for_a && for_b) {
    for (const exact_element& x : *for_a) {
      for (const exact_element& y : *for_b) add_point({-(b * x + a * y), x + y}, home, algebra);
    }
  } else if (const auto line =
                 for_b ? lifted_line(algebra, p, a, b) : lifted_line(algebra, p, b, a)) {
    families.emplace_back([line](solution& s) {
      s.values.back() = s.add_flat({exact_element(s.algebra, line->point)}, line->directions,
                                   s.values.size() - 1)[0];
    });
  } else {
    is_complete = (for_a && for_a->empty()) || (for_b && for_b->empty());
  }
}

split_candidates::split_candidates(const algebra_table& algebra, const polynomial& p,
                                   const exact_element& member) {
  const real_polynomial m = coordinate(norm(polynomial::with_zero(member)), 0);
  const int spread = sign(m[1] * m[1] - 4 * m[0]);
  if (spread < 0) add_complex_class(algebra, p, m);
  if (spread > 0) add_real_class(algebra, p, m);
  is_complete = is_complete && spread != 0;
  if (!is_complete && points.empty()) points = {member};
}

}  // namespace skewfactor::core
