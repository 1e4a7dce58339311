// The step that every search repeats (Li, Scharler and Schroecker, "Factorization results for left
// polynomials in some associative real algebras").
//
// On the class of a real quadratic m, a polynomial takes the same values as its remainder modulo m.
// So if m divides the norm, and that remainder `r1*t + r0` has an invertible r1, the only right
// zero in the class is `-r1^(-1)*r0`.
//
// | `Element`         | `Real`     | the zero           |
// | ----------------- | ---------- | ------------------ |
// | `formula`         | `formula`  | `formula`          |
// | `exact_element`   | `scalar`   | `exact_element`    |
// | `integer_element` | `rational` | `integer_fraction` |
#pragma once

#include <vector>
#include "libfactor/formula/formula.h"

namespace skewfactor::core {

/// The real quadratic `t^2 - trace*t + norm`.
template <class Real>
class modulus {
 public:
  /// All remainders come out `scale` times too large, which can keep them free of fractions.
  modulus(Real trace, Real norm, Real scale = 1)
      : trace_(std::move(trace)), norm_(std::move(norm)), slopes_{0, std::move(scale)} {}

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
  mutable std::vector<Real> slopes_;
};

/// `slope*t + value`.
template <class Element>
struct linear_remainder {
  Element value;
  Element slope;
};

template <class Element, class Real>
void add_multiple(Element& sum, const Real& weight, const Element& x) {
  sum = sum + weight * x;
}

/// From the coefficients of a polynomial, constant term first.
template <class Element, class Real>
linear_remainder<Element> reduce(const std::vector<Element>& p, const modulus<Real>& m) {
  if (p.empty()) return {};
  Element slope;
  Element lower;
  for (std::size_t n = 1; n < p.size(); ++n) {
    add_multiple(slope, m.slope_of_power(n), p[n]);
    add_multiple(lower, m.slope_of_power(n - 1), p[n]);
  }
  return {m.slope_of_power(1) * p[0] - m.norm() * lower, std::move(slope)};
}

template <class Element>
auto right_zero(const linear_remainder<Element>& r, const search_context& ctx) {
  return -(inverse(r.slope, ctx) * r.value);
}

}  // namespace skewfactor::core
