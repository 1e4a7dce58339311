#include "libfactor/solve/dual/projection.h"

#include "libfactor/algebra/dual_parts.h"
#include "libfactor/answer/members.h"
#include "libfactor/base/limits.h"
#include "libfactor/formula/approximator.h"
#include "libfactor/formula/substitution.h"
#include "libfactor/solve/dual/lift.h"
#include "libfactor/solve/dual/split_candidates.h"

namespace skewfactor::core {
namespace {

quadratic class_of(const formula& x) {
  return {known_real(x + conjugate(x)), known_real(x * conjugate(x))};
}

/// Lifts the factorizations of one polynomial.
class lifter {
 public:
  lifter(normal_form form, bool real_norms, search_context ctx)
      : form_(std::move(form)),
        algebra_(*form_.frame.algebra),
        real_norms_(real_norms),
        ctx_(std::move(ctx)),
        carry_(algebra_) {}

  word carried(word values) {
    for (formula& x : values) x = carry_(x);
    return values;
  }

  /// The only lift, if each step has an invertible derivative or slope. `is_known` skips the proof.
  std::optional<solution> lift_by_steps(const word& primal, bool is_known) {
    solution result = form_.frame;
    result.values = primal;
    closed_polynomial whole = to_closed(form_.monic);
    closed_polynomial rest = to_closed(primal_part(form_.monic));
    for (std::size_t n = primal.size() - 1; n > 0; --n) {
      rest = remove_right_factor(rest, primal[n]);
      const newton_step step(whole, rest, primal[n]);
      if (is_known || numbers_.proves_invertible(step.divisor, ctx_)) {
        result.values[n] = step.zero();
      } else {
        const quadratic m = class_of(primal[n]);
        const remainder r = reduce(whole, m);
        if (!real_norms_ || !numbers_.proves_invertible(r.slope, ctx_)) return std::nullopt;
        result.values[n] = generic_zero(r, m, theorem::known_nonzero);
      }
      whole = remove_right_factor(whole, result.values[n]);
    }
    result.values[0] = named(-whole[0], 'h');
    return result;
  }

  std::vector<step_note> steps_to(const word& values) const {
    std::vector<step_note> steps;
    for (auto h = values.rbegin(); h != values.rend(); ++h) {
      const closed_polynomial factor = closed_polynomial::with_zero(*h);
      steps.push_back({factor * closed_polynomial::with_zero(conjugate(*h)),
                       why::lifted_step,
                       std::nullopt,
                       std::nullopt,
                       {factor}});
    }
    return steps;
  }

  void add(const solution& primal) {
    const word values = carried(small_member(primal, ctx_).values);
    const auto exact = exact_values(values, form_.monic);
    const bool is_family = primal.is_family();
    if (is_family && exact && values.size() == 2) {
      add_quadratic(split_candidates(algebra_, form_.monic, exact->back(), real_norms_, ctx_));
      return;
    }
    if (is_family) omission = why::unlifted_family;
    if (exact) {
      add_exact(*exact);
    } else if (auto lifted = lift_by_steps(values, false)) {
      results.push_back(std::move(*lifted));
    } else {
      omission = why::lift_field_too_large;
    }
  }

  std::vector<solution> results;
  reason omission;

 private:
  void add_exact(const std::vector<exact_element>& primal) {
    // The vertex of a family may be a primal result of its own.
    if (primal.size() == 2) {
      if (std::find(lifted_.begin(), lifted_.end(), primal[1]) != lifted_.end()) return;
      lifted_.push_back(primal[1]);
    }
    if (const auto family = lift_factors(algebra_, form_.monic, primal, real_norms_, ctx_))
      (*family)(results.emplace_back(form_.frame), ctx_);
  }

  /// The factorizations of a quadratic are its right zeros.
  void add_quadratic(const split_candidates& found) {
    if (!found.is_complete) omission = why::unlifted_family;
    for (const exact_element& x : found.points) add_exact({-primal_part(form_.monic[1]) - x, x});
    for (const recipe& family : found.families) {
      solution& result = results.emplace_back(form_.frame);
      result.values.resize(2);
      family(result, ctx_);
      result.values[0] = -form_.monic[1] - result.values[1];
    }
  }

  normal_form form_;
  const algebra_table& algebra_;
  bool real_norms_;
  search_context ctx_;
  carrier carry_;
  approximator numbers_;
  /// The right factors of a quadratic that are done.
  std::vector<exact_element> lifted_;
};

}  // namespace

polynomial project(const algebra_table& algebra, const polynomial& p) {
  return p.map([&](const exact_element& c) { return carry(c, *algebra.primal()); });
}

std::shared_ptr<solution_set> lift_factorizations(const normal_form& given,
                                                  const std::shared_ptr<solution_set>& primal,
                                                  bool real_norms, const search_context& ctx) {
  const solution_cursor next = primal->results();
  std::optional<solution> found = next(nullptr);
  normal_form form = given;
  if (found) {
    form.monic = form.monic * to_exact(found->cofactor).value();
    form.frame.cofactor = form.restored(found->cofactor);
  }
  const auto lift = std::make_shared<lifter>(form, real_norms, ctx);
  const polynomial size = norm(primal_part(form.monic));
  if (!found || is_squarefree(coordinate(size, 0))) {
    // With a squarefree primal norm, each primal factorization has exactly one lift.
    return std::make_shared<adapted_set>(
        primal,
        for_each_result([lift](solution& s, std::size_t /*number*/, std::vector<step_note>* steps) {
          std::vector<condition> guards = std::move(s.case_conditions);
          s = *lift->lift_by_steps(lift->carried(s.values), true);
          s.case_conditions = std::move(guards);
          if (steps != nullptr) *steps = lift->steps_to(s.values);
        }),
        [](summary& known) {
          if (known.cause) known.cause = reason(why::of_primal_part, known.cause);
        });
  }
  // Once the answer is partial, a few more results are worth more than a long wait.
  long budget = limits::lifted_results;
  for (; found && budget > 0; found = next(nullptr)) {
    lift->add(*found);
    budget = (!lift->omission ? budget : std::min(budget, limits::lifted_when_partial)) - 1;
  }
  reason omission = lift->omission;
  if (found) {
    const reason untried = why::untried_primal_factorizations;
    omission = omission ? reason(why::both, omission, untried) : untried;
  } else if (const summary below = primal->summarize(true); below.status == status::partial) {
    omission = {why::of_primal_part, below.cause};
  }
  return std::make_shared<adapted_set>(
      as_set(listed(lift->results, primal->field(), why::no_factorization_lifts, omission)),
      for_each_result([lift](solution& s, std::size_t /*number*/, std::vector<step_note>* steps) {
        if (steps != nullptr) *steps = lift->steps_to(s.values);
      }));
}

}  // namespace skewfactor::core
