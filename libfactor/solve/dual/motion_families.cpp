// The primal parts of a factorization are a walk in a tree, as in routes.h, and the dual parts can
// be found if and only if that walk reaches the pole of `P^(-1)*Q`. docs/existence-proof.md has
// the proof, and docs/dual-quaternions.md the cases in which the families here are all.
#include <skewfactor/errors.h>

#include "libfactor/algebra/dual_parts.h"
#include "libfactor/answer/class_points.h"
#include "libfactor/base/limits.h"
#include "libfactor/formula/approximator.h"
#include "libfactor/solve/dual/dual_parameters.h"
#include "libfactor/solve/dual/lift.h"
#include "libfactor/solve/dual/one_factorization.h"
#include "libfactor/solve/dual/primary.h"

namespace skewfactor::core {
namespace {

/// `m + eps*D` where the norm of D vanishes: a circular translation.
recipe circular_pair(const localization& at) {
  return [d = pole_of(at), m = at.m](solution& s, const search_context& ctx) {
    const formula x = zero_of(d, m);
    const formula slide = add_slide(s, x, m, 1, ctx);
    s.values = {m.trace() - x - eps_of(*s.algebra) * d.slope - slide, x + slide};
  };
}

/// `m*(m + eps*D)` where the norm of D does not vanish: two circular translations, of which the
/// right one has the axis x (lemma 46 in Molnar's thesis).
struct two_circles {
  two_circles(const centred_remainder& d, const quadratic& m, const formula& x,
              const algebra_table& algebra)
      : x(x), m(m) {
    const formula x_bar = m.trace() - x;
    const closed_polynomial rest = to_polynomial(d, m) * closed_polynomial::with_zero(x_bar);
    const formula r1 = named(rest[1] + m.trace() * d.slope, 'r');
    y = named((m.norm() * d.slope - rest[0]) * inverse(r1, theorem::invertible_slope), 'h',
              m.trace());
    guard = known_real((y - x_bar) * (x - conjugate(y)));
    middle = closed_polynomial::with_zero(conjugate(y)) * closed_polynomial::with_zero(x_bar) +
             formula(eps_of(algebra)) * closed_polynomial({rest[1] + y * d.slope, d.slope});
  }

  /// Where the guard is not zero.
  word values() const {
    const formula second = generic_zero(middle, m, theorem::invertible_slope);
    return {y, named(-middle[1] - second, 'h'), second, x};
  }

  formula x;
  quadratic m;
  formula y;
  formula guard;
  closed_polynomial middle;
};

recipe two_circle_family(const localization& at) {
  return [d = pole_of(at), m = at.m](solution& s, const search_context& ctx) {
    const two_circles found(d, m, add_quadric(s, m, 3), *s.algebra);
    require_nonzero(s, found.guard);
    const formula right = add_slide(s, found.x, m, 3, ctx);
    const formula left = add_slide(s, found.y, m, 0, ctx);
    const word h = found.values();
    s.values = {h[0] + left, h[1] - left, h[2] - right, h[3] + right};
  };
}

/// The family in which an opposite pair follows the factor `t - h`, which is the last of those
/// `taken` from the right to leave c. Any slide of h other than zero gives the axis of the pair.
recipe pair_after(const localization& at, const polynomial& c,
                  const std::vector<exact_element>& taken) {
  return [=](solution& s, const search_context& ctx) {
    const auto place = static_cast<std::size_t>(c.degree());
    const formula h = taken.back();
    const std::vector<scalar_vector> plane = slide_directions(taken.back(), *at.algebra, ctx);
    const formula slide = add_flat(s, {h}, plane, place, ctx)[0] - h;
    formula y;
    formula size;
    for (std::size_t n = 0; n < plane.size(); ++n) {
      const formula u = formula::parameter(s.parameters.size() - plane.size() + n);
      y = y + u * dual_part(exact_element(at.algebra, without_content(plane[n])));
      size = size + u * u;
    }
    require_nonzero(s, size);
    // The slide `eps*y` adds to the dual part of c its primal part, with y for `t - conjugate(h)`.
    const polynomial outer =
        divide_right(primal_part(c), polynomial::with_zero(primal_part(conjugate(taken.back()))))
            .quotient;
    const closed_polynomial dual = to_closed(dual_part(c)) + to_closed(outer) * named(y, 'v');
    const formula x = generic_zero(dual, at.m, theorem::invertible_slope);
    const closed_polynomial whole = to_closed(primal_part(c)) + formula(eps_of(*at.algebra)) * dual;
    set_chain(s, remove_right_factor(whole, x), at.m, place - 1);
    const formula pair_slide = add_slide(s, x, at.m, place - 1, ctx);
    s.values.back() = s.values.back() - pair_slide;
    s.values.insert(s.values.end(), {x + pair_slide, h + slide});
    s.values.insert(s.values.end(), taken.rbegin() + 1, taken.rend());
  };
}

/// A simple pole that neither end sees: one opposite pair, between any two factors of the rest.
std::vector<recipe> inner_pairs(const localization& primary) {
  const algebra_table& algebra = *primary.algebra;
  const auto zero = [&](const polynomial& p) {
    return generic_zero(p, primary.factor, primary.ctx);
  };
  std::vector<recipe> families;
  std::vector<exact_element> taken;
  polynomial c = primary.whole();
  for (long step = 1; step < primary.in_rest; ++step) {
    const polynomial rest = primary.without(primal_part(c), 1);
    const exact_element x = zero(rest);
    const exact_element next = zero(divide_right(rest, polynomial::with_zero(x)).quotient);
    // One dual part y for x keeps the pole hidden: the next dual part must vanish at `next`.
    std::vector<scalar_vector> columns;
    const auto miss = [&](const exact_element& y) {
      const polynomial quotient =
          divide_right(c, polynomial::with_zero(x + eps_of(algebra) * y)).quotient;
      return evaluate_right(dual_part(quotient), next);
    };
    std::vector<exact_element> slides;
    for (const std::size_t n : algebra.vector_units()) {
      slides.push_back(x * exact_element::unit(algebra, n) - exact_element::unit(algebra, n) * x);
      columns.push_back((miss(slides.back()) - miss(0)).coordinates(algebra));
    }
    const scalar_vector weights =
        solve_linear(columns, (-miss(0)).coordinates(algebra), primary.ctx).value().point;
    taken.push_back(x + eps_of(algebra) * (weights[0] * slides[0] + weights[1] * slides[1] +
                                           weights[2] * slides[2]));
    c = divide_right(c, polynomial::with_zero(taken.back())).quotient;
    families.push_back(pair_after(primary, c, taken));
  }
  return families;
}

/// A simple pole that one end sees: the primal parts have no choice, and only their one opposite
/// pair can slide. The way to the first factorization does not matter, so it is not reported.
recipe sliding_pair(localization primary) {
  const search_context ctx = std::exchange(primary.ctx, theorem::poles_are_reported);
  number_field field = primary.field();
  const std::vector<exact_element> found = one_factorization(primary, field);
  for (const exact_element& h : found) rely_on_denominators(h.coordinates(), ctx);
  return [found, m = primary.m](solution& s, const search_context& ctx) {
    std::size_t place = 1;
    while (primal_part(found.at(place)) != primal_part(conjugate(found[place - 1]))) ++place;
    // The dual part of a motion factor is a slide, so the right one can start without any.
    const exact_element x = primal_part(found[place]);
    s.values.assign(found.begin(), found.end());
    s.values[place - 1] = found[place - 1] + found[place] - x;
    s.values[place] = x;
    const std::size_t first = s.parameters.size();
    const formula slide = add_slide(s, x, m, place, ctx);
    if (const std::optional<formula>& axis = s.parameters[first].axis) {
      // The axis has a name already.
      s.values[place - 1] = s.values[place - 1] + *exact_behind(*axis) - *axis;
      s.values[place] = s.values[place] - *exact_behind(*axis) + *axis;
    }
    s.values[place - 1] = s.values[place - 1] - slide;
    s.values[place] = s.values[place] + slide;
  };
}

/// The families for the least real factor with which the polynomial factors.
primary_answer tight_families(const localization& at, const motion_orders& orders) {
  if (orders.pole == 0) {
    const closed_polynomial rest = to_closed(at.without(at.whole(), orders.common));
    return {{[rest, m = at.m, count = at.in_rest](solution& s, const search_context& /*ctx*/) {
      set_chain(s, rest, m, count);
    }}};
  }
  const bool is_translation = orders.pole == 1 && at.in_rest == 0;
  if (is_translation) return {{orders.needed == 0 ? circular_pair(at) : two_circle_family(at)}};
  const localization primary = primary_divisor(at, orders.needed - orders.common);
  if (orders.needed == 0 && orders.pole == 1 && orders.hidden == 1) return {inner_pairs(primary)};
  if (orders.needed == 0 && orders.pole == 1 && has_symbols(primary.whole()))
    return {{sliding_pair(primary)}};
  number_field field = primary.field();
  const auto primal = primal_parts(one_factorization(primary, field));
  primary_answer answer{
      {lift_factors(*at.algebra, primary.whole(), primal, true, primary.ctx).value()}};
  if (orders.needed > 0 || orders.hidden > 0) answer.omission = why::one_choice_of_axes;
  return answer;
}

/// The families times `m^spare`.
std::vector<recipe> with_pairs(const std::vector<recipe>& tight, const quadratic& m,
                               std::size_t length, long spare) {
  // Each pair goes after the start of the last, so that no arrangement comes twice.
  std::vector<std::pair<recipe, std::size_t>> level;
  level.reserve(tight.size());
  for (const recipe& family : tight) level.emplace_back(family, 0);
  std::vector<recipe> folded;
  for (long round = 1; round <= spare; ++round, length += 2) {
    for (const auto& [family, first_place] : std::exchange(level, {})) {
      for (std::size_t place = first_place; place <= length && level.size() < limits::dual_families;
           ++place) {
        level.emplace_back(with_pair(family, m, place), place + 1);
      }
      for (std::size_t place = 0;
           round == spare && place < length && folded.size() < limits::dual_families; ++place) {
        folded.push_back(with_fold(family, m, place));
      }
    }
  }
  std::vector<recipe> all;
  all.reserve(level.size() + folded.size());
  for (auto& entry : level) all.push_back(std::move(entry.first));
  all.insert(all.end(), folded.begin(), folded.end());
  return all;
}

reason obstacle_at(const localization& at, const motion_orders& orders) {
  if (orders.common == 0 && !at.divides(norm(at.dual))) return why::pole_with_norm;
  const long depth = orders.pole + orders.hidden;
  return {why::real_factor_too_small, orders.needed, orders.common, depth, depth - orders.needed};
}

}  // namespace

std::vector<exact_element> primal_parts(std::vector<exact_element> values) {
  for (exact_element& x : values) x = primal_part(x);
  return values;
}

centred_remainder pole_of(const localization& at) {
  const polynomial p = at.without(at.primal, at.in_real_factor);
  return at.remainder_of(conjugate(p) * at.without(at.dual, at.in_real_factor - 1)) * at.unit() /
         at.remainder_of(norm(p));
}

primary_answer motion_families(const localization& at, long extra) {
  const motion_orders orders(at);
  const long spare = orders.common + extra - orders.needed;
  if (spare < 0) return {.obstacle = obstacle_at(at, orders)};
  primary_answer answer = tight_families(at, orders);
  const long tight_length = at.in_rest + 2 * (orders.pole + orders.needed);
  answer.families = with_pairs(answer.families, at.m, tight_length, spare);
  const bool is_whole =
      spare == 0 ||
      (spare == 1 && orders.pole == 0 && tight_length < static_cast<long>(limits::dual_families)) ||
      tight_length + 2 * spare <= 4;
  if (!is_whole && !answer.omission) answer.omission = why::more_opposite_pairs;
  return answer;
}

std::pair<word, long> word_with_primal_end(const localization& at, number_field& field) {
  const motion_orders orders(at);
  if (orders.pole == 1 && at.in_rest == 0) {
    const centred_remainder d = pole_of(at);
    const formula vector = vector_of_norm(at.m.vector_norm(), *at.algebra, &field);
    for (small_draws small; !small.is_exhausted(); small.next_attempt()) {
      const two_circles found(d, at.m, at.m.centre() + small.turned(vector, *at.algebra),
                              *at.algebra);
      if (approximator().proves_nonzero(found.guard, at.ctx)) return {found.values(), 1};
    }
  }
  const localization primary = primary_divisor(at, orders.deficit());
  number_field apart = primary.field();
  const std::vector<exact_element> found =
      one_factorization(primary, contains(field.top(), apart.top()) ? field : apart);
  const auto has_dual_part = [](const exact_element& h) { return h != primal_part(h); };
  return {{found.begin(), found.end()},
          std::find_if(found.rbegin(), found.rend(), has_dual_part) - found.rbegin()};
}

}  // namespace skewfactor::core
