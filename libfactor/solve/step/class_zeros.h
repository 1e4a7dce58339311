// The right zeros of a polynomial in one class, as formulas: the step of step.h, and what takes its
// place where the slope is a zero divisor.
#pragma once

#include <skewfactor/kinds.h>

#include "libfactor/answer/class_points.h"
#include "libfactor/answer/solution.h"
#include "libfactor/polynomial/polynomial.h"
#include "libfactor/solve/step/spectrum.h"

namespace skewfactor::core {

/// The polynomial `value + slope*(t - origin)/unit`, with a real origin and unit.
struct remainder {
  formula value;
  formula slope;
  formula origin = 0;
  formula unit = 1;

  closed_polynomial polynomial() const;
};

remainder reduce(const closed_polynomial& p, const quadratic& m);

/// The zero, where the slope is invertible and the modulus divides the norm.
formula right_zero(const remainder& r, const search_context& ctx);
/// The same with a name, where conjugation gives the norm.
formula generic_zero(const remainder& r, const quadratic& m, const search_context& ctx);
/// The whole step.
inline formula generic_zero(const closed_polynomial& p, const quadratic& m,
                            const search_context& ctx) {
  return generic_zero(reduce(p, m), m, ctx);
}
/// The whole step in exact numbers, for a monic m.
exact_element generic_zero(const polynomial& p, const real_polynomial& m,
                           const search_context& ctx);

/// The quotient of p by its right factor `t - h`.
closed_polynomial remove_right_factor(const closed_polynomial& p, const formula& h);

/// For a quaternion algebra, where m divides the norm. Nothing if a zero test is undecided.
std::optional<remainder_kind> classify(const remainder& r);

/// A formula that holds wherever a real number is not zero.
struct guarded_zero {
  formula zero;
  formula nonzero;
};

/// The zero in a split quaternion algebra, whether the slope is invertible or not. m divides the
/// norm and has no root in common with the polynomial. There is a zero if and only if the guard
/// is not zero, and then it is the only one.
guarded_zero unique_zero(const remainder& r, const quadratic& m, const algebra_table& algebra);

struct line_of_zeros {
  formula point;
  formula direction;
  /// Vanishes only if `p(b)` does.
  formula nonzero;
};

/// The zeros of `(t - a)*p` in the class of `(t - a)*(t - b)`, in a split quaternion algebra,
/// where `p(b)` is a zero divisor.
line_of_zeros zeros_on_line(const closed_polynomial& p, const formula& a, const formula& b,
                            const algebra_table& algebra, const search_context& ctx);

}  // namespace skewfactor::core
