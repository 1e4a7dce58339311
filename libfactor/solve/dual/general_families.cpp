// Primary divisors whose factors need not have real norms, and those of real roots.
#include "libfactor/algebra/dual_parts.h"
#include "libfactor/answer/members.h"
#include "libfactor/solve/dual/dual_parameters.h"
#include "libfactor/solve/dual/lift.h"
#include "libfactor/solve/dual/one_factorization.h"
#include "libfactor/solve/dual/pencil.h"
#include "libfactor/solve/dual/primary.h"

namespace skewfactor::core {
namespace {

/// The primal parts of the factors, where the primal part without its real factor leaves no choice.
std::vector<exact_element> fixed_axes(const localization& primary) {
  solution primal;
  set_chain(primal, to_closed(primary.without(primary.primal, primary.in_real_factor)), primary.m,
            primary.in_rest);
  return exact_values(primal.values, primary.primal).value();
}

/// Without a real primal factor, the primal parts are fixed and the shifts are free.
recipe shifted_chain(const localization& at, const centred_remainder& total) {
  if (at.in_rest > 1 && to_exact(at.m.polynomial())) {
    // The same family, as an affine space.
    const localization primary = primary_divisor(at);
    return lift_factors(*at.algebra, primary.whole(), fixed_axes(primary), false, at.ctx).value();
  }
  return [at, total](solution& s, const search_context& /*ctx*/) {
    set_chain(s, to_closed(at.whole()), at.m, at.in_rest, total);
  };
}

/// The factorizations of `m + eps*D` are its right zeros.
std::vector<recipe> opposite_pairs(const localization& at, number_field& field) {
  std::vector<recipe> families;
  for (const singular_member& member : singular_members(at, field)) {
    families.emplace_back(
        [member, m = at.m, d = pole_of(at)](solution& s, const search_context& ctx) {
          set_zero(s, member, m, 1, ctx);
          s.values[0] = m.trace() - eps_of(*s.algebra) * d.slope - s.values[1];
        });
  }
  return families;
}

/// The primal part vanishes once, and the first factor has another axis than the rest of it. What
/// is left then has no real primal factor. If the right end sees the pole, the shift of that factor
/// picks its axis; if not, the shift is fixed and the axis is free.
recipe pair_at_right_end(const localization& primary, number_field& field) {
  return [primary, member = singular_members(primary, field).at(0)](solution& s,
                                                                    const search_context& ctx) {
    const auto last = static_cast<std::size_t>(primary.length() - 1);
    centred_remainder rest = *total_shift(primary);
    if (member.value) {
      rest = rest - set_zero(s, member, primary.m, last, ctx);
    } else {
      const formula x = add_quadric(s, primary.m, last);
      const formula difference = named(x - fixed_axes(primary).back(), 'r');
      require_nonzero(s, known_real(difference * difference));
      set_zero(s, x, *member.shift, primary.m, last, ctx);
      rest = rest - *member.shift;
    }
    s.values[last] = named(s.values[last], 'h');
    set_chain(s, remove_right_factor(to_closed(primary.whole()), s.values[last]), primary.m, last,
              rest);
  };
}

/// The factorizations of the conjugate polynomial.
recipe mirrored(recipe family) {
  return [family = std::move(family)](solution& s, const search_context& ctx) {
    const auto mirror = [](const word& values) {
      word image(values.rbegin(), values.rend());
      for (formula& h : image) h = conjugate(h);
      return image;
    };
    const std::size_t first = s.parameters.size();
    family(s, ctx);
    s.values = mirror(s.values);
    reread(s, first, s.values.size(), mirror);
  };
}

/// The primal part vanishes once, and there are other factors of the class.
primary_answer one_pair(const localization& at, number_field& field) {
  const polynomial p = conjugate(at.without(at.primal, 1));
  const bool seen_from_left = !at.divides(p * at.dual);
  const bool seen_from_right = !at.divides(at.dual * p);
  if (seen_from_left && seen_from_right) return {.obstacle = why::pair_needed_at_both_ends};
  const localization primary = primary_divisor(at);
  primary_answer answer;
  if (!seen_from_left) answer.families.push_back(pair_at_right_end(primary, field));
  if (!seen_from_right) {
    answer.families.push_back(mirrored(pair_at_right_end(
        localize(*at.algebra, conjugate(primary.whole()), primary.factor, primary.ctx), field)));
  }
  if (seen_from_left || seen_from_right) return answer;
  // The pair may also follow one of the fixed axes back and forth.
  const std::vector<exact_element> axes = fixed_axes(primary);
  for (std::size_t n = 0; n < axes.size(); ++n) {
    std::vector<exact_element> folded = axes;
    folded.insert(folded.begin() + static_cast<long>(n), {axes[n], conjugate(axes[n])});
    answer.families.push_back(
        lift_factors(*at.algebra, primary.whole(), folded, false, at.ctx).value());
  }
  if (axes.size() > 1) answer.omission = why::inner_pair_not_searched;
  return answer;
}

/// The primal parts of some factorization, by a search that takes one zero of each kind at each
/// step.
std::optional<std::vector<exact_element>> some_axes(const localization& primary) {
  if (primary.in_real_factor == 0) return fixed_axes(primary);
  number_field field = primary.field();
  for (const singular_member& member : singular_members(primary, field)) {
    solution zero;
    zero.algebra = primary.algebra;
    set_zero(zero, member, primary.m, 0, primary.ctx);
    const auto h = exact_values(small_member(zero, primary.ctx).values, primary.whole());
    if (!h) continue;
    const polynomial rest =
        divide_right(primary.whole(), polynomial::with_zero(h->front())).quotient;
    if (auto axes = some_axes(localize(*primary.algebra, rest, primary.factor, primary.ctx))) {
      axes->push_back(primal_part(h->front()));
      return axes;
    }
  }
  return std::nullopt;
}

/// Some directions of the axes, with all dual parts that fit them.
primary_answer some_families(const localization& at, long extra) {
  primary_answer answer{.omission = why::some_axes_searched};
  const localization primary = primary_divisor(at, extra);
  const localization motion = motion_part(primary);
  if (motion_orders(motion).deficit() > 0)
    return {.obstacle = {why::no_motion_part, motion_families(motion, 0).obstacle}};
  std::optional<std::vector<exact_element>> axes = some_axes(primary);
  if (!axes) {
    number_field field = primary.field();
    axes = primal_parts(one_factorization(motion, field));
  }
  if (axes)
    answer.families = {lift_factors(*at.algebra, primary.whole(), *axes, false, at.ctx).value()};
  return answer;
}

primary_answer shifted_families(const localization& at, long extra, const centred_remainder& total,
                                number_field& field) {
  const long k = at.in_real_factor + extra;
  if (k == 0) return {{shifted_chain(at, total)}};
  if (k == 1 && at.in_rest == 0) return {opposite_pairs(at, field)};
  primary_answer answer = k == 1 ? one_pair(at, field) : some_families(at, extra);
  if (answer.omission && is_real(norm(at.whole()))) {
    const std::vector<recipe> motions = motion_families(at, extra).families;
    answer.families.insert(answer.families.end(), motions.begin(), motions.end());
  }
  return answer;
}

}  // namespace

localization motion_part(const localization& primary) {
  const polynomial shift = primary.without(dual_part(norm(primary.whole())), primary.length() - 1);
  const exact_element scale = scalar(rational(1, 2)) * eps_of(*primary.algebra);
  return localize(*primary.algebra,
                  primary.whole() - scale * shift * primary.without(primary.primal, 1),
                  primary.factor, primary.ctx);
}

primary_answer general_families(const localization& at, long extra, number_field& field) {
  const std::optional<centred_remainder> total = total_shift(at);
  if (!total) {
    return {.obstacle = {why::norm_does_not_split, at.length(), at.length() - 1}, .is_final = true};
  }
  primary_answer answer = shifted_families(at, extra, *total, field);
  answer.has_real_norms = at.length() == 1 && is_zero(total->value) && is_zero(total->slope);
  return answer;
}

primary_answer translation_families(const localization& at, bool real_norms) {
  // Near the root r, the factors `t - r - eps*k` commute, and only the sum of their k counts.
  const long count = at.in_real_factor;
  const long order = at.order_of(at.dual, count - 1);
  if (order < count - 1) {
    return {.obstacle = {why::real_root_too_deep, count, order}, .is_final = true};
  }
  const formula root = at.m.centre();
  const auto value_at_root = [&](const polynomial& p) {
    return named(evaluate_right(to_closed(p % from_real(at.factor)), root), 'r');
  };
  formula sum;
  if (order < count) {
    const polynomial slope = at.without(at.primal, count) * from_real(derivative(at.factor));
    sum = -(eps_of(*at.algebra) * inverse(value_at_root(slope), theorem::distinct_roots) *
            value_at_root(at.without(at.dual, count - 1)));
  }
  const recipe family = [=](solution& s, const search_context& ctx) {
    const algebra_table& algebra = *s.algebra;
    std::vector<scalar_vector> directions;
    for (const std::size_t n : algebra.null_units()) {
      if (real_norms && n == algebra.dual_unit()) continue;
      directions.push_back(exact_element::unit(algebra, n).coordinates(algebra));
    }
    s.values = {named(root + sum, 'h')};
    for (long place = 1; place < count; ++place) {
      s.values.push_back(add_flat(s, {root}, directions, place, ctx)[0]);
      s.values[0] = s.values[0] - (s.values.back() - root);
    }
  };
  return {.families = {family}, .has_real_norms = real_norms};
}

}  // namespace skewfactor::core
