// A zero of `t^2 + b*t + c` in the class of `t^2 - tau*t + nu` solves `s*h = r`, with the slope
// `s = b + tau` and `r = nu - c`. docs/closed-forms.md has the cases.
#include "libfactor/solve/step/family.h"
#include "libfactor/solve/whole/solvers.h"

namespace skewfactor::core {
namespace {

constexpr signs not_negative = positive_sign | zero_sign;

formula half_of(const formula& x) { return scalar(rational(1, 2)) * x; }
formula reciprocal_of(const formula& x) { return inverse(x, theorem::known_nonzero); }

/// Calls the action with each square root of x, and where that is a root of its own.
template <class Action>
void for_each_root(const formula& x, const claims& where, signs allowed, const Action& action) {
  if (!where.where(x, allowed)) return;
  const formula root = is_zero(x) ? x : x->is_number() ? real_root(x, 2) : named(sqrt(x), 's');
  action(root, where.where(x, allowed));
  if (const claims apart = where.where(x, positive_sign)) action(-root, apart);
}

class quadratic_solver {
 public:
  /// The polynomial is `(t - centre)^2 + b*(t - centre) + c`.
  quadratic_solver(const whole_question& asked, formula centre, formula b, formula c, drafts& out)
      : asked_(asked), centre_(std::move(centre)), b_(std::move(b)), c_(std::move(c)), out_(out) {}

  formula slope(const formula& tau) const { return b_ + tau; }
  formula named_slope(const formula& tau) const { return kept_whole(slope(tau), 'r'); }

  /// The one zero of a class whose quadratic divides the norm, where the slope s is invertible.
  void add_regular(const formula& s, const formula& nu, const claims& where) const {
    if (where) add(reciprocal_of(s) * (nu - c_), where);
  }

  /// The same where it is not. Then also `r*h = tau*r - nu*s`, and if s and r have one image and
  /// two null vectors, the elliptic unit e turns the image of the second equation away from the
  /// first.
  void add_singular(const formula& s, const formula& tau, const formula& nu,
                    const claims& where) const {
    if (!where) return;
    const formula r = kept_whole(nu - c_, 'r');
    const formula both = kept_whole(s + e() * r, 'r');
    if (const claims own = where.where(held_norm(both), nonzero_signs))
      add(reciprocal_of(both) * (r + e() * (tau * r - nu * s)), own);
  }

  /// For a b that is a vector: where the polynomial is real, or has a real root.
  void add_families(const claims& where, bool has_real_zero) const {
    const formula size = centre_of(c_, where);
    const claims real = where.where_equal(b_, 0).where_equal(c_, held_conjugate(c_));
    const bool is_definite = asked_.frame.algebra->is_definite();
    if (is_definite && !has_real_zero) add(0, real.where(size, zero_sign), 2);
    solution quadric =
        asked_.result({0}, is_definite ? zero_kind::sphere : zero_kind::hyperboloid, 2);
    const formula h = add_quadric(quadric, quadratic::around(centre_, size), place());
    quadric.values = asked_.result({2 * centre_ - h, h}).values;
    out_.add(quadric, is_definite ? real.where(size, positive_sign) : real);
    if (!is_definite) add_lines(where.where_different(b_, 0));
  }

 private:
  formula e() const {
    return exact_element::unit(*asked_.frame.algebra, elliptic_unit(*asked_.frame.algebra));
  }
  std::size_t place() const { return asked_.wants_factors ? 1 : 0; }

  void add(const formula& zero, const claims& where, long multiplicity = 1) const {
    if (!where) return;
    const formula h = where.shortest(centre_ + zero, limits::unnamed_factor);
    const formula own = asked_.wants_factors ? kept_whole(h, 'h') : h;
    out_.add(asked_.result({2 * centre_ - b_ - own, own}, zero_kind::isolated, multiplicity),
             where);
  }

  /// With the real root x, the zeros of a singular class solve `s*(h - x) = 0`.
  void add_lines(const claims& where) const {
    if (!where) return;
    const formula across = e() * b_ * e();
    const formula vector = c_ - centre_of(c_, where);
    const formula x = named(
        where.shortest(-held_trace(vector * across) * reciprocal_of(held_trace(b_ * across))), 's');
    const claims rooted = where.where_equal(x * x + x * b_ + c_, 0);
    for_each_root(where.shortest(-held_norm(b_)), rooted, not_negative,
                  [&](const formula& tau, const claims& own) {
                    const formula s = named_slope(tau);
                    const formula n = kept_whole(held_conjugate(s) * e() * s, 'r');
                    const formula point =
                        centre_ + x + (tau - 2 * x) * reciprocal_of(held_trace(n * e())) * n * e();
                    solution line = asked_.result({0}, zero_kind::line);
                    const formula h = add_line(line, {point, n, 1}, place());
                    const formula kept = asked_.wants_factors ? named(h, 'h') : h;
                    line.values = asked_.result({2 * centre_ - b_ - kept, kept}).values;
                    out_.add(line, own);
                  });
  }

  const whole_question& asked_;
  formula centre_;
  formula b_;
  formula c_;
  drafts& out_;
};

/// `t^2 + v*t + k` with a vector v, and its norm `t^4 + e*t^2 + d*t + f`.
struct centred_quadratic {
  centred_quadratic(const formula& b, const formula& c, const claims& where)
      : centre(-half_of(centre_of(b, where))),
        v(kept_whole(where.shortest(b + 2 * centre), 'q')),
        k(kept_whole(where.shortest(c + centre * b + centre * centre), 'q')),
        size(quantity(held_norm(v), where)),
        e(quantity(size + held_trace(k), where)),
        d(quantity(held_trace(v * held_conjugate(k)), where)),
        f(quantity(held_norm(k), where)) {}

  static formula quantity(const formula& x, const claims& where) {
    return named(where.shortest(x), 's');
  }

  formula centre, v, k, size, e, d, f;
};

/// The positive roots of the resolvent `x^3 + 2*e*x^2 + (e^2 - 4*f)*x - d^2`, each once.
std::vector<std::pair<formula, claims>> positive_roots(const centred_quadratic& p,
                                                       const claims& where) {
  const bool is_definite = where.shared().algebra.is_definite();
  std::vector<std::pair<formula, claims>> roots;
  if (is_zero(p.d)) {
    for_each_root(p.f, where, not_negative, [&](const formula& root, const claims& own) {
      if (!is_definite || roots.empty()) roots.emplace_back(named(2 * root - p.e, 's'), own);
    });
  } else {
    const closed_polynomial resolvent({-held_square(p.d), held_square(p.e) - 4 * p.f, 2 * p.e, 1});
    const auto root = [&](long n) { return open_root(resolvent, n, root_use::real_root); };
    const formula square = held_square(p.e);
    const formula discriminant =
        named(4 * power(square + 12 * p.f, 3, formula(1)) -
                  held_square(2 * square * p.e - 72 * p.e * p.f + 27 * held_square(p.d)),
              's');
    const word all{root(0), root(1), root(2)};
    for (std::size_t n = 3; n-- > (is_definite ? 2 : 0);) {
      roots.emplace_back(
          all[n],
          is_definite || n == 0
              ? where
              : where.where(discriminant, not_negative).where(all[n], positive_sign, all[n - 1]));
    }
  }
  for (auto& [rho, own] : roots) own = own.where(rho, positive_sign);
  return roots;
}

}  // namespace

std::vector<std::pair<word, claims>> split_quadratic(const formula& b, const formula& c,
                                                     const claims& where) {
  const centred_quadratic p(b, c, where);
  std::vector<std::pair<word, claims>> all;
  const auto add = [&](const formula& zero, const claims& own) {
    const formula h = kept_whole(own.shortest(p.centre + zero), 'h');
    all.emplace_back(word{kept_whole(own.shortest(-b - h), 'h'), h}, own);
  };
  for (const auto& [rho, own] : positive_roots(p, where)) {
    if (!own) continue;
    const formula tau = named(sqrt(rho), 's');
    add(reciprocal_of(p.v + tau) * (half_of(p.e + rho + p.d * reciprocal_of(tau)) - p.k), own);
  }
  const formula gap = where.shortest(held_square(p.e) - 4 * p.f);
  if (const claims own =
          where.where(p.d, zero_sign).where(p.size, nonzero_signs).where(gap, not_negative))
    add(reciprocal_of(p.v) * (half_of(p.e + named(real_root(gap, 2), 's')) - p.k), own);
  const formula size = centre_of(p.k, where);
  if (const claims own = where.where_equal(p.v, 0)
                             .where_equal(p.k, held_conjugate(p.k))
                             .where(size, not_negative)) {
    const algebra_table& algebra = where.shared().algebra;
    const exact_element unit = exact_element::unit(algebra, elliptic_unit(algebra));
    add(named(real_root(size * reciprocal_of(norm(unit)[0]), 2), 's') * unit, own);
  }
  return all;
}

void solve_quadratic(const whole_question& asked, const formula& b, const formula& c,
                     const claims& where, drafts& out) {
  const centred_quadratic p(b, c, where);
  const quadratic_solver solver(asked, p.centre, p.v, p.k, out);
  const bool is_definite = asked.frame.algebra->is_definite();
  for (const auto& [rho, own] : positive_roots(p, where)) {
    if (!own) continue;
    const claims regular = is_definite ? own : own.where(rho, nonzero_signs, -p.size);
    const formula root = named(sqrt(rho), 's');
    for (const formula& tau : {root, -root})
      solver.add_regular(solver.slope(tau), half_of(p.e + rho + p.d * reciprocal_of(tau)), regular);
  }
  const claims even = where.where(p.d, zero_sign);
  for_each_root(where.shortest(held_square(p.e) - 4 * p.f), even.where(p.size, nonzero_signs),
                not_negative, [&](const formula& root, const claims& own) {
                  solver.add_regular(solver.slope(0), half_of(p.e + root), own);
                });
  if (!is_definite) {
    const formula real = centre_of(p.k, where);
    for_each_root(-p.size, where, positive_sign, [&](const formula& tau, const claims& own) {
      const formula nu = named(real + half_of(p.d * reciprocal_of(tau)), 's');
      solver.add_singular(solver.named_slope(tau), tau, nu,
                          own.where(held_norm(kept_whole(nu - p.k, 'r')), zero_sign));
    });
    for_each_root(-vector_norm_of(p.k, where),
                  even.where(p.size, zero_sign).where_different(p.v, 0), positive_sign,
                  [&](const formula& root, const claims& own) {
                    solver.add_singular(solver.named_slope(0), 0, real + root, own);
                  });
  }
  solver.add_families(where, false);
}

void add_split_exchanges(const whole_question& asked, const formula& h1, const formula& h2,
                         const claims& where, drafts& out) {
  const quadratic_solver solver(asked, 0, -h1 - h2, h1 * h2, out);
  const formula first = centre_of(h1, where);
  const formula second = centre_of(h2, where);
  struct exchange {
    formula tau, nu, slope;
    claims where;
  };
  std::vector<exchange> all;
  for_each_root(
      -vector_norm_of(h1, where), where, not_negative, [&](const formula& a, const claims& own) {
        for_each_root(
            -vector_norm_of(h2, where), own, not_negative,
            [&](const formula& b, const claims& both) {
              // The class takes one root of each factor, and is neither of theirs.
              const formula x = first + a;
              const formula y = second + b;
              all.push_back(
                  {x + y, x * y, solver.named_slope(x + y),
                   both.where(x, nonzero_signs, second - b).where(y, nonzero_signs, first - a)});
            });
      });
  for (const exchange& e : all)
    solver.add_regular(e.slope, e.nu, e.where.where(held_norm(e.slope), nonzero_signs));
  for (const exchange& e : all)
    solver.add_singular(e.slope, e.tau, e.nu, e.where.where(held_norm(e.slope), zero_sign));
  const centred_quadratic p(-h1 - h2, h1 * h2, where);
  quadratic_solver(asked, p.centre, p.v, p.k, out).add_families(where, true);
}

}  // namespace skewfactor::core
