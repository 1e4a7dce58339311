#include "libfactor/solve/whole/dual_product.h"

#include "libfactor/algebra/dual_parts.h"
#include "libfactor/solve/dual/dual_parameters.h"
#include "libfactor/solve/whole/flips.h"

namespace skewfactor::core {
namespace {

class dual_product {
 public:
  dual_product(const whole_question& asked, const word& h, const claims& where, drafts& out)
      : asked_(asked), algebra_(*asked.frame.algebra), h_(h), flips_(h, where), out_(out) {
    for (const formula& x : h) {
      exact_.push_back(where.shared().expand(x).value());
      const bool is_primal = exact_.back() == primal_part(exact_.back());
      primal_.push_back(is_primal ? x : kept_whole(primal_part(exact_.back()), 'q'));
      is_motion_.push_back(is_real(norm(polynomial::with_zero(exact_.back()))));
    }
    real_norms_ = asked.wants_factors && asked.factors != factor_kind::any &&
                  std::all_of(is_motion_.begin(), is_motion_.end(), std::identity());
    switches_ = asked.wants_factors && asked.factors == factor_kind::automatic && !real_norms_;
  }

  /// The flip is all while the norms are coprime, and one at most has real roots.
  void solve_split(const claims& where) {
    const quadratic& m = flips_.class_of(0);
    const quadratic& n = flips_.class_of(1);
    const formula shift = m.centre() - n.centre();
    const formula first = flips_.primal_size(0);
    const formula second = flips_.primal_size(1);
    const formula resultant =
        named(held_square(shift * shift + first + second) - 4 * first * second, 's');
    const claims coprime = where.where(resultant, nonzero_signs);
    const auto add = [&](const factor_row& row, const claims& own) { out_.add(result(row), own); };
    flips_.for_each_order(flips_.given(), coprime, !asked_.wants_factors, add);
    out_.leave_open(
        coprime.where(first, negative_sign | zero_sign).where(second, negative_sign | zero_sign),
        why::only_flips);
    out_.leave_open(where.where(resultant, zero_sign), why::guard_fails);
  }

  void solve(const claims& where) {
    if (!algebra_.is_definite_dual()) return solve_split(where);
    // Factors of one class whose norms are not real may have a product whose norm is.
    claims apart = where;
    for (std::size_t b = 0; b < h_.size(); ++b) {
      for (std::size_t a = 0; a < b; ++a) {
        if (!real_norms_ && (switches_ || h_.size() > 2)) apart = flips_.where_apart(apart, a, b);
        if (!real_norms_ && h_.size() > 2)
          out_.leave_open(flips_.where_together(where, a, b), why::opposite_factors);
      }
    }
    const auto add = [&](const factor_row& row, const claims& own) { out_.add(result(row), own); };
    if (!flips_.for_each_order(flips_.given(), apart, !asked_.wants_factors, add))
      out_.leave_open(where, why::case_cut_short);
    if (h_.size() == 2) {
      add_translations(where);
      real_norms_ ? add_opposite_rotations(where) : add_one_class(where);
    } else if (real_norms_) {
      flipper primal(primal_, where);
      for_each_meeting(primal, primal.given(), where, 0,
                       [&](const factor_row& row, std::size_t n, const claims& own) {
                         out_.leave_open(own.where_equal(row[n].h, held_conjugate(row[n + 1].h)),
                                         why::opposite_factors);
                       });
    }
  }

 private:
  std::size_t place() const { return asked_.wants_factors ? 1 : 0; }

  solution result(const factor_row& row) const {
    solution found = asked_.result(values_of(row));
    for (std::size_t n = 0; asked_.wants_factors && algebra_.is_definite_dual() && n < row.size();
         ++n) {
      const quadratic& m = flips_.class_of(row[n].origin);
      found.classes.push_back({m.centre(), m.vector_norm(), is_motion_[row[n].origin]});
    }
    return found;
  }

  /// With the parameters of `frame`, and two factors of the class of the second.
  void add_pair(solution frame, const word& values, const formula& vector_norm, bool has_real_norms,
                const claims& where) const {
    const solution own =
        asked_.result(values, frame.parameters.size() == 2 ? zero_kind::plane : zero_kind::flat, 2);
    frame.values = own.values;
    frame.kind = own.kind;
    frame.multiplicity = own.multiplicity;
    if (asked_.wants_factors)
      frame.classes.assign(2, {flips_.class_of(1).centre(), vector_norm, has_real_norms});
    out_.add(frame, where);
  }

  /// Where motion factors are asked for, and where any will do.
  std::pair<claims, claims> by_kind(const claims& where) const {
    const claims nowhere = where.where(1, zero_sign);
    if (!switches_) return real_norms_ ? std::pair(where, nowhere) : std::pair(nowhere, where);
    const exact_element& a = exact_[0];
    const exact_element& b = exact_[1];
    const word miss{dual_part(a + b)[0], dual_part(norm(a) + norm(b))[0]};
    return {where.where_alike(miss, {0, 0}),
            where.where_unlike(miss, {0, 0}, {held_square(miss[0]) + held_square(miss[1])})};
  }

  /// Translations commute, so only the sum of their dual parts is given.
  void add_translations(const claims& where) const {
    const quadratic& m = flips_.class_of(1);
    const claims both =
        where.where_equal(primal_[1], m.centre()).where_equal(primal_[0], m.centre());
    if (!both) return;
    const auto [motions, others] = by_kind(both);
    for (const bool is_motion : {true, false}) {
      const claims& own = is_motion ? motions : others;
      if (!own) continue;
      std::vector<scalar_vector> directions = dual_directions(algebra_);
      if (is_motion)
        std::erase_if(directions,
                      [&](const scalar_vector& d) { return !is_zero(d[*algebra_.dual_unit()]); });
      solution frame = asked_.frame;
      const formula right = named(add_flat(frame, {m.centre()}, directions, place(), {})[0], 'h');
      add_pair(frame, {own.shortest(h_[0] + h_[1]) - right, right}, 0, is_motion, own);
    }
  }

  /// The axes can slide together, and if they are one axis, that is free.
  void add_opposite_rotations(const claims& where) const {
    const quadratic& m = flips_.class_of(1);
    const claims turning = where.where_different(primal_[1], m.centre());
    if (const claims own = turning.where_equal(primal_[0], held_conjugate(primal_[1]))) {
      solution frame = asked_.frame;
      const formula slide = add_slide(frame, h_[1], m, 1, theorem::known_nonzero, primal_[1]);
      add_pair(frame, {h_[0] - slide, h_[1] + slide}, m.vector_norm(), true, own);
    }
    solution frame = asked_.frame;
    with_pair([](solution& /*empty*/, const search_context& /*ctx*/) {}, m, 0)(frame, {});
    add_pair(frame, frame.values, m.vector_norm(), true,
             turning.where_equal(h_[0], held_conjugate(h_[1])));
  }

  /// The primal parts p1 and p2 stay, and a dual part y with `p1*y = y*p2` passes between the
  /// factors.
  void add_one_class(const claims& where) const {
    const quadratic& m = flips_.class_of(1);
    out_.leave_open(where.where_equal(primal_[0], held_conjugate(primal_[1]))
                        .where_different(primal_[1], m.centre()),
                    why::opposite_factors);
    const claims same =
        flips_.where_together(where, 0, 1).where_different(primal_[0], held_conjugate(primal_[1]));
    const auto [motions, others] = by_kind(same);
    if (motions) {
      const formula right = named(
          inverse(h_[0] + h_[1] - m.trace(), theorem::known_nonzero) * (h_[0] * h_[1] - m.norm()),
          'h');
      add_pair(asked_.frame, {h_[0] + h_[1] - right, right}, m.vector_norm(), true, motions);
    }
    if (!others) return;
    const formula q = kept_whole(held_conjugate(primal_[0]) - primal_[1], 'r');
    const formula v = primal_[0] - m.centre();
    const formula change = member_value(algebra_, place()) - h_[1];
    const formula read =
        (coordinate(change, *algebra_.dual_unit()) + vector_part(change, algebra_, true)) *
        inverse(q, theorem::known_nonzero);
    solution frame = asked_.frame;
    const formula real = add_parameter(frame, coordinate(read, 0));
    const formula along = add_parameter(
        frame, -coordinate(read * v, 0) * inverse(m.vector_norm(), theorem::known_nonzero));
    const formula y = named(eps_of(algebra_) * (real + along * v) * q, 'h');
    add_pair(frame, {h_[0] - y, h_[1] + y}, m.vector_norm(), false, others);
  }

  const whole_question& asked_;
  const algebra_table& algebra_;
  const word& h_;
  flipper flips_;
  drafts& out_;
  std::vector<exact_element> exact_;
  word primal_;
  std::vector<bool> is_motion_;
  /// Must all factors have real norms, and must they just where the input has one?
  bool real_norms_ = false;
  bool switches_ = false;
};

}  // namespace

void solve_dual_product(const whole_question& asked, const word& h, const claims& where,
                        drafts& out) {
  dual_product(asked, h, where, out).solve(where);
}

}  // namespace skewfactor::core
