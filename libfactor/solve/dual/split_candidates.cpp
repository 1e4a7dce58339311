#include "libfactor/solve/dual/split_candidates.h"

#include <skewfactor/errors.h>

#include "libfactor/algebra/dual_parts.h"
#include "libfactor/answer/members.h"
#include "libfactor/solve/dual/dual_parameters.h"
#include "libfactor/solve/dual/line_lift.h"
#include "libfactor/solve/dual/pencil.h"

namespace skewfactor::core {
namespace {

/// The eigenvectors for the real root r of its class that the primal part of a zero can have, or
/// nothing if it can have almost any.
std::optional<null_vectors> eigenvectors(const polynomial& p, const scalar& r,
                                         number_field& field) {
  const exact_element primal = evaluate_right(primal_part(p), exact_element(r));
  if (is_zero(primal)) return equation_at(p, r).solutions(field);
  field.context().rely_on_one_of(primal.coordinates());
  return std::vector{primal};
}

/// The x with `x*image = root*image` and that trace.
std::optional<affine_space> with_eigenvector(const algebra_table& algebra,
                                             const exact_element& image, const exact_element& root,
                                             const exact_element& trace,
                                             const search_context& ctx) {
  std::vector<scalar_vector> columns;
  for (std::size_t n = 0; n < algebra.dimension(); ++n) {
    const exact_element unit = exact_element::unit(algebra, n);
    columns.push_back(flatten(polynomial({unit * image, unit + conjugate(unit)}), algebra, 2));
  }
  return solve_linear(columns, flatten(polynomial({root * image, trace}), algebra, 2), ctx);
}

/// Where a is the primal part of a root of p over the dual numbers, and a simple root of the primal
/// part, and b is a simple root of the primal norm: the zeros with the eigenvector that p has at b.
std::optional<affine_space> lifted_line(const algebra_table& algebra, const polynomial& p,
                                        const scalar& a, const scalar& b,
                                        const search_context& ctx) {
  const auto newton = [&](const polynomial& q,
                          const exact_element& x) -> std::optional<exact_element> {
    const auto scale = try_inverse(evaluate_right(derivative(q), x), ctx);
    if (!scale || !is_zero(primal_part(evaluate_right(q, x)))) return std::nullopt;
    return x - *scale * evaluate_right(q, x);
  };
  const auto free = newton(p, a);
  const auto bound = newton(norm(p), b);
  if (!free || !bound || *free != conjugate(*free)) return std::nullopt;
  return with_eigenvector(algebra, conjugate(evaluate_right(p, *bound)), *bound, *free + *bound,
                          ctx);
}

}  // namespace

void split_candidates::add_point(const exact_element& x) {
  if (std::find(points.begin(), points.end(), x) == points.end()) points.push_back(x);
}

void split_candidates::add_point(const remainder& r, const quadratic& m) {
  const guarded_zero x = unique_zero(r, m, algebra_);
  if (x.zero.exact() == nullptr) {
    is_complete = false;
  } else if (!is_zero(x.nonzero)) {
    field_.context().rely_on_one_of(x.nonzero.exact()->coordinates());
    add_point(*x.zero.exact());
  }
}

void split_candidates::add_complex_class() {
  const localization at = localize(algebra_, p_, m_, field_.context());
  for (const singular_member& member : singular_members(at, field_)) {
    if (member.value && !member.varies) {
      const centred_remainder r = member.value(member.shift.value_or(at.unit()));
      add_point({r.value, r.slope, at.m.centre()}, at.m);
      continue;
    }
    const recipe family = [member, home = at.m](solution& s, const search_context& ctx) {
      const std::size_t place = s.values.size() - 1;
      if (!member.value) {
        set_zero(s, member, home, place, ctx);
        return;
      }
      const centred_remainder shift = add_shift(s, home, place);
      const centred_remainder r = member.value(shift);
      const guarded_zero x = unique_zero({r.value, r.slope, home.centre()}, home, *s.algebra);
      require_nonzero(s, x.nonzero);
      set_zero(s, x.zero, shift, home, place, ctx);
    };
    try {
      solution trial;
      trial.algebra = &algebra_;
      trial.values.resize(1);
      family(trial, field_.context());
      small_member(trial, field_.context());
      families.push_back(family);
    } catch (const undecided&) {
      is_complete = false;  // The guard may vanish for every shift.
    }
  }
}

void split_candidates::add_real_class() {
  const quadratic home(-m_[1], m_[0]);
  const auto primal = divide_right(primal_part(p_), from_real(m_));
  const real_polynomial size = coordinate(norm(primal.quotient), 0);
  const polynomial twisted = conjugate(primal.quotient) * dual_part(p_) % from_real(m_);
  if (primal.remainder.degree() < 0 && gcd(size, m_, field_.context()).degree() == 0 &&
      is_real(twisted)) {
    const singular_member everywhere{
        remainder_of(twisted * from_real(inverse_modulo(size, m_, field_.context())), home),
        nullptr};
    families.emplace_back([everywhere, home](solution& s, const search_context& ctx) {
      set_zero(s, everywhere, home, s.values.size() - 1, ctx);
    });
    return;
  }
  const scalar a = (field_.sqrt(m_[1] * m_[1] - 4 * m_[0]) - m_[1]) / 2;
  const scalar b = -m_[1] - a;
  const auto for_a = eigenvectors(p_, a, field_);
  const auto for_b = eigenvectors(p_, b, field_);
  if (for_a && for_b) {
    for (const exact_element& x : *for_a) {
      for (const exact_element& y : *for_b) add_point({-(b * x + a * y), x + y}, home);
    }
  } else if (const auto line = for_b ? lifted_line(algebra_, p_, a, b, field_.context())
                                     : lifted_line(algebra_, p_, b, a, field_.context())) {
    families.emplace_back([line](solution& s, const search_context& ctx) {
      s.values.back() = add_flat(s, {exact_element(s.algebra, line->point)}, line->directions,
                                 s.values.size() - 1, ctx)[0];
    });
  } else if (for_a || for_b) {
    add_lines(for_a ? *for_a : *for_b, for_a ? a : b);
  } else if (has_symbols(p_)) {
    is_complete = false;
  } else {
    families.push_back(hyperboloid_family(p_, a, b));
    for (const scalar& root : {a, b}) add_lines(equation_at(p_, root).exceptions(), root);
  }
}

void split_candidates::add_double_root() {
  if (has_symbols(p_)) {
    is_complete = false;
    return;
  }
  const scalar r = -m_[1] / 2;
  add_point(r);
  // Only a root of the primal part has a family in this class. A simple one has a line.
  if (const exact_element slope = equation_at(p_, r).slope; !is_zero(slope))
    return add_lines({slope}, r);
  const cone_zeros cone(p_, r, field_);
  if (cone.family) families.push_back(*cone.family);
  add_lines(cone.lines, r);
}

void split_candidates::add_lines(const null_vectors& vectors, const scalar& root) {
  for (const exact_element& vector : vectors) {
    if (has_symbols(p_)) {
      is_complete = false;
      return;
    }
    const algebra_table& below = *algebra_.primal();
    affine_space line =
        with_eigenvector(below, carry(conjugate(vector), below), root, -m_[1], field_.context())
            .value();
    for (scalar_vector* v : {&line.point, &line.directions.at(0)})
      *v = carry(exact_element(&below, *v), algebra_).coordinates(algebra_);
    const line_lift lift(algebra_, p_, line, real_norms_);
    if (lift.family) families.push_back(*lift.family);
    for (const exact_element& x : lift.exceptions) add_point(x);
    is_complete = is_complete && lift.is_complete;
  }
}

split_candidates::split_candidates(const algebra_table& algebra, polynomial p,
                                   const exact_element& member, bool real_norms,
                                   const search_context& ctx)
    : algebra_(algebra),
      p_(std::move(p)),
      real_norms_(real_norms),
      m_(coordinate(norm(polynomial::with_zero(member)), 0)),
      field_(larger(field_of(p_), field_of(m_)), ctx) {
  const int spread = sign(m_[1] * m_[1] - 4 * m_[0], ctx);
  if (spread < 0) add_complex_class();
  if (spread == 0) add_double_root();
  if (spread > 0) add_real_class();
  if (!is_complete && points.empty()) points = {member};
}

}  // namespace skewfactor::core
