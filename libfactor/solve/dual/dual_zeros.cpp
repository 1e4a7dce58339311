#include "libfactor/solve/dual/dual_zeros.h"

#include "libfactor/algebra/dual_parts.h"
#include "libfactor/answer/members.h"
#include "libfactor/formula/approximator.h"
#include "libfactor/formula/substitution.h"
#include "libfactor/solve/dual/dual_parameters.h"
#include "libfactor/solve/dual/dual_search.h"
#include "libfactor/solve/dual/lift.h"
#include "libfactor/solve/dual/pencil.h"
#include "libfactor/solve/dual/projection.h"
#include "libfactor/solve/dual/split_candidates.h"
#include "libfactor/solve/quaternion/zeros.h"

namespace skewfactor::core {
namespace {

class zero_list {
 public:
  zero_list(const algebra_table& algebra, polynomial p, search_context ctx)
      : algebra_(algebra), p_(std::move(p)), ctx_(std::move(ctx)) {}

  /// Over DH, class by class.
  void add_definite(const spectrum& primes) {
    number_field field(primes.splitting_field(), ctx_);
    for (std::size_t n = 0; n < primes.primes().size(); ++n) {
      const localization at = localize(algebra_, p_, primes, n);
      multiplicity_ = at.length();
      const std::size_t before = zeros.size();
      why fault = why::no_singular_member;
      if (at.has_real_root) {
        fault = why::real_root_without_dual_zero;
        add_at_real_root(at);
      } else if (at.in_real_factor == 0) {
        fault = why::multiple_root_without_dual_zero;
        add_in_generic_class(at);
      } else {
        for (const singular_member& member : singular_members(at, field)) {
          add([&](solution& s, const search_context& ctx) { set_zero(s, member, at.m, 0, ctx); },
              member.value && member.shift ? zero_kind::plane : zero_kind::family);
        }
      }
      if (zeros.size() == before) failures.push_back({at.m.polynomial(), fault});
    }
  }

  /// Lifts the zeros of the primal part, or gives those of the dual part any dual part.
  void add_projected(const answer& below, bool lift) {
    const real_polynomial size = coordinate(norm(primal_part(p_)), 0);
    is_regular_ = has_symbols(p_) && size.degree() > 0 && is_squarefree(size);
    for (const solution& zero : below.results) {
      multiplicity_ = zero.multiplicity;
      lift ? add_lifts(zero) : add_with_free_dual_part(zero);
    }
    if (below.known.status == status::partial) omission = below.known.cause;
  }

  std::vector<solution> zeros;
  std::vector<step_note> failures;
  reason omission;

 private:
  /// Without a `kind`, the zeros form an affine space.
  void add(const recipe& family, std::optional<zero_kind> kind = std::nullopt) {
    solution& zero = zeros.emplace_back();
    zero.algebra = &algebra_;
    zero.values.resize(1);
    zero.multiplicity = multiplicity_;
    family(zero, ctx_);
    const std::size_t size = zero.parameters.size();
    const zero_kind point =
        zero.values[0]->algebra == nullptr ? zero_kind::real : zero_kind::isolated;
    const std::array flats{point, zero_kind::line, zero_kind::plane, zero_kind::flat};
    zero.kind = kind.value_or(flats.at(std::min(size, flats.size() - 1)));
  }

  void add_at_real_root(const localization& at) {
    if (at.in_real_factor == 1) {
      add(translation_families(at, false).families.front());
    } else if (at.divides(at.dual)) {
      add([&](solution& s, const search_context& ctx) {
        s.values = add_flat(s, {at.m.centre()}, dual_directions(algebra_), 0, ctx);
      });
    }
  }

  void add_in_generic_class(const localization& at) {
    if (at.in_rest > 1 && !at.divides(dual_part(norm(p_)))) return;
    const formula x = generic_zero(to_closed(at.primal), at.m, theorem::invertible_slope);
    // With symbols, the pivots of a linear system would leave needless conditions.
    if (const auto exact = exact_values({x}, p_); exact && !has_symbols(p_)) {
      return add(lift_zero(algebra_, p_, exact->front(), ctx_).value());
    }
    add([&](solution& s, const search_context& /*ctx*/) {
      const quadratic own =
          shifted(at.m, at.in_rest == 1 ? *total_shift(at) : add_shift(s, at.m, 0), algebra_);
      s.values = {generic_zero(to_closed(p_), own, theorem::invertible_slope)};
    });
  }

  void add_exact_lifts(const exact_element& x) {
    if (const auto family = lift_zero(algebra_, p_, x, ctx_)) add(*family);
  }

  void add_lifts(const solution& primal) {
    const formula x = carrier(algebra_)(small_member(primal, ctx_).values[0]);
    const auto exact = exact_values({x}, p_);
    if (exact && !primal.is_family() && !is_regular_) return add_exact_lifts(exact->front());
    if (exact && !is_regular_ && primal.kind != zero_kind::surface) {
      const split_candidates found(algebra_, p_, exact->front(), false, ctx_);
      for (const exact_element& point : found.points) add_exact_lifts(point);
      for (const recipe& family : found.families) add(family, zero_kind::family);
      if (!found.is_complete) omission = why::unlifted_family;
      return;
    }
    if (exact && !is_regular_) add_exact_lifts(exact->front());
    const newton_step step(to_closed(p_), remove_right_factor(to_closed(primal_part(p_)), x), x);
    if (primal.is_family()) {
      omission = why::unlifted_family;
    } else if (is_regular_ || approximator().proves_invertible(step.divisor, ctx_)) {
      add([&](solution& s, const search_context& /*ctx*/) {
        s.values = {step.zero()};
        s.case_conditions = primal.case_conditions;
      });
    } else {
      omission = why::lift_field_too_large;
    }
  }

  void add_with_free_dual_part(const solution& below) {
    add(
        [&](solution& s, const search_context& ctx) {
          s.parameters = below.parameters;
          s.conditions = below.conditions;
          s.case_conditions = below.case_conditions;
          formula primal;
          for (std::size_t n = 0; n < below.algebra->dimension(); ++n) {
            primal = primal + formula::member(*algebra_.find_unit(below.algebra->unit_name(n))) *
                                  exact_element::unit(*below.algebra, n);
          }
          reread(s, 0, s.parameters.size(), {primal}, *below.algebra);
          s.values =
              add_flat(s, {carrier(algebra_)(below.values[0])}, dual_directions(algebra_), 0, ctx);
          s.multiplicity = 0;
        },
        below.is_family() ? std::optional(zero_kind::family) : std::nullopt);
  }

  const algebra_table& algebra_;
  polynomial p_;
  search_context ctx_;
  long multiplicity_ = 0;
  /// With symbols and a squarefree primal norm: each zero has one lift, and that needs no test.
  bool is_regular_ = false;
};

}  // namespace

answer dual_zeros(const algebra_table& algebra, const polynomial& p, const search_context& ctx) {
  zero_list list(algebra, try_inverse(p.leading(), ctx) ? monic(p, ctx) : p, ctx);
  const bool has_primal_part = primal_part(p).degree() >= 0;
  const polynomial visible = project(algebra, has_primal_part ? p : dual_part(p));
  ctx.rely_on_one_of(visible.leading().coordinates());
  tower field = field_of(p);
  reason why_empty = why::no_primal_class_has_zero;
  if (visible.degree() == 0) {
    why_empty = why::constant_primal_part;
  } else if (has_primal_part && algebra.is_definite_dual()) {
    const spectrum primes = primal_spectrum(algebra, p, ctx);
    field = primes.splitting_field();
    list.add_definite(primes);
  } else {
    // The field of p may be larger than that of the part, and the lifts need both.
    const answer below = quaternion_zeros(*algebra.primal(), visible, field, ctx);
    field = below.field;
    list.add_projected(below, has_primal_part);
    why_empty =
        below.known.status != status::none
            ? reason(why::no_zero_lifts)
            : reason(has_primal_part ? why::of_primal_part : why::of_dual_part, below.known.cause);
  }
  return listed(list.zeros, field, why_empty, list.omission, list.failures);
}

}  // namespace skewfactor::core
