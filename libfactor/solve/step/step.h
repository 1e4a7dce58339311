// The step that every search repeats (Li, Scharler and Schroecker, "Factorization results for left
// polynomials in some associative real algebras").
//
// On the class of a real quadratic m, a polynomial takes the same values as its remainder modulo m.
// So if m divides the norm, and that remainder `r1*t + r0` has an invertible r1, the only right
// zero in the class is `-r1^(-1)*r0`.
//
// An `Element` is a formula, an exact element or an integer element. Over the last, the zero is an
// `integer_fraction`.
#pragma once

#include <vector>
#include "libfactor/formula/formula.h"
#include "libfactor/roots/quadratic_factors.h"

namespace skewfactor::core {

/// The real quadratic `t^2 - trace*t + norm`.
template <class Real>
class modulus {
 public:
  modulus(Real trace, Real norm) : trace_(std::move(trace)), norm_(std::move(norm)) {}

  const Real& trace() const { return trace_; }
  const Real& norm() const { return norm_; }

  /// The s(n) in the remainder `s(n)*t - norm*s(n - 1)` of t^n.
  Real slope_of_power(std::size_t n) const {
    for (std::size_t k = slopes_.size(); k <= n; ++k) {
      slopes_.push_back(named(trace_ * slopes_[k - 1] - norm_ * slopes_[k - 2], 's'));
    }
    return slopes_[n];
  }

 private:
  Real trace_;
  Real norm_;
  mutable std::vector<Real> slopes_{0, 1};
};

/// `slope*t + value`.
template <class Element>
struct linear_remainder {
  Element value;
  Element slope;
};

/// From the coefficients of a polynomial, constant term first.
template <class Element, class Real>
linear_remainder<Element> reduce(const std::vector<Element>& p, const modulus<Real>& m) {
  if (p.empty()) return {};
  Element slope;
  Element lower;
  for (std::size_t n = 1; n < p.size(); ++n) {
    slope = slope + m.slope_of_power(n) * p[n];
    lower = lower + m.slope_of_power(n - 1) * p[n];
  }
  return {p[0] - m.norm() * lower, slope};
}

/// An integer multiple of the remainder, by Horner's rule. The sums above keep formulas short, but
/// their weights grow with the degree, which makes long integers slow.
linear_remainder<integer_element> reduce(const std::vector<integer_element>& p,
                                         const integer_quadratic& m, bool with_dual_part = true);

template <class Element>
auto right_zero(const linear_remainder<Element>& r, const search_context& ctx) {
  return -(inverse(r.slope, ctx) * r.value);
}

}  // namespace skewfactor::core
