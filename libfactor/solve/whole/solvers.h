// The solvers that compute with whole elements. Each adds the results that hold within `where`.
#pragma once

#include "libfactor/solve/whole/claims.h"

namespace skewfactor::core {

/// Right zeros, or factorizations.
struct whole_question {
  /// A result with these values: as a zero, the last of them.
  solution result(word values, zero_kind kind = zero_kind::isolated, long multiplicity = 1) const;

  /// The parts that all results share.
  solution frame;
  bool wants_factors = false;
  factor_kind factors = factor_kind::automatic;
};

/// `(t - h[0])*(t - h[1])*...` over a quaternion algebra or DH, and with two factors over DS.
void solve_product(const whole_question& asked, const word& h, const claims& where, drafts& out);

/// `t^2 + b*t + c` over a quaternion algebra.
void solve_quadratic(const whole_question& asked, const formula& b, const formula& c,
                     const claims& where, drafts& out);
/// One factorization of it over H, in each part of `where`. The parts do not overlap.
std::vector<std::pair<word, claims>> split_quadratic(const formula& b, const formula& c,
                                                     const claims& where);
/// The results of `(t - h1)*(t - h2)` over a split algebra that are no flips.
void add_split_exchanges(const whole_question& asked, const formula& h1, const formula& h2,
                         const claims& where, drafts& out);

/// `t^n - w` over a quaternion algebra; over a split one, only its zeros.
void solve_binomial(const whole_question& asked, long n, const formula& w, const claims& where,
                    drafts& out);
/// The roots of the order n of a zero over H, or of a sphere of them.
void add_roots_of(const whole_question& asked, long n, const draft& zero, drafts& out);

/// The zeros of `a*t + b` where a is a zero divisor. False if the algebra is not one for that.
bool solve_singular_linear(const whole_question& asked, const formula& a, const formula& b,
                           const claims& where, drafts& out);

/// The norm of the vector part of x, in a quaternion algebra.
formula vector_norm_of(const formula& x, const claims& where);
/// The real part of x.
formula centre_of(const formula& x, const claims& where);

}  // namespace skewfactor::core
