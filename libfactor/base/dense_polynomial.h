// Polynomials in one central indeterminate, over any ring.
#pragma once

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>
#include "libfactor/base/limits.h"

namespace skewfactor::core {

/// `Ring` has `+ - *`, is made from an int, and has the free functions `is_zero` and, for
/// division, `inverse`, to which a context is passed on. Its product need not commute. It may offer
/// a `quick_product` of two polynomials, which gives an empty optional where it does not apply.
template <class Ring>
class dense_polynomial {
 public:
  dense_polynomial() = default;
  /// From the coefficients, constant term first.
  explicit dense_polynomial(std::vector<Ring> coefficients)
      : coefficients_(std::move(coefficients)) {
    while (!coefficients_.empty() && is_zero(coefficients_.back())) coefficients_.pop_back();
  }
  static dense_polynomial constant(const Ring& c) { return dense_polynomial(std::vector{c}); }
  /// The polynomial `t - h`.
  static dense_polynomial with_zero(const Ring& h) {
    return dense_polynomial(std::vector{-h, Ring(1)});
  }

  /// -1 for the zero polynomial.
  long degree() const { return static_cast<long>(coefficients_.size()) - 1; }
  const std::vector<Ring>& coefficients() const { return coefficients_; }
  Ring operator[](long n) const { return n >= 0 && n <= degree() ? coefficients_[n] : Ring(0); }
  Ring leading() const { return (*this)[degree()]; }

  /// The polynomial whose coefficients are the images of these.
  template <class Function>
  auto map(const Function& function) const {
    std::vector<decltype(function(leading()))> images;
    images.reserve(coefficients_.size());
    for (const Ring& c : coefficients_) images.push_back(function(c));
    return dense_polynomial<typename decltype(images)::value_type>(std::move(images));
  }

  friend bool operator==(const dense_polynomial& p, const dense_polynomial& q) {
    return p.coefficients_ == q.coefficients_;
  }
  friend dense_polynomial operator+(const dense_polynomial& p, const dense_polynomial& q) {
    std::vector<Ring> sum;
    for (long n = 0; n <= std::max(p.degree(), q.degree()); ++n) sum.push_back(p[n] + q[n]);
    return dense_polynomial(std::move(sum));
  }
  friend dense_polynomial operator-(const dense_polynomial& p) {
    return p.map([](const Ring& c) { return -c; });
  }
  friend dense_polynomial operator-(const dense_polynomial& p, const dense_polynomial& q) {
    return p + -q;
  }
  friend dense_polynomial operator*(const dense_polynomial& p, const dense_polynomial& q) {
    if (p.degree() < 0 || q.degree() < 0) return {};
    if constexpr (requires { quick_product(p, q); }) {
      if (p.degree() * q.degree() >= limits::quick_product_terms) {
        if (auto quick = quick_product(p, q)) return std::move(*quick);
      }
    }
    std::vector<Ring> product(p.degree() + q.degree() + 1, Ring(0));
    for (long m = 0; m <= p.degree(); ++m) {
      if (is_zero(p.coefficients_[m])) continue;
      for (long n = 0; n <= q.degree(); ++n) {
        product[m + n] = product[m + n] + p.coefficients_[m] * q.coefficients_[n];
      }
    }
    return dense_polynomial(std::move(product));
  }
  friend dense_polynomial operator*(const Ring& c, const dense_polynomial& p) {
    return constant(c) * p;
  }
  friend dense_polynomial operator*(const dense_polynomial& p, const Ring& c) {
    return p * constant(c);
  }

 private:
  std::vector<Ring> coefficients_;
};

template <class Ring>
struct division {
  dense_polynomial<Ring> quotient;
  dense_polynomial<Ring> remainder;
};

/// `p = quotient * divisor + remainder`, where `scale` is the inverse of the divisor's leading
/// coefficient.
template <class Ring>
division<Ring> long_division(const dense_polynomial<Ring>& p, const dense_polynomial<Ring>& divisor,
                             const Ring& scale) {
  const long d = divisor.degree();
  if (p.degree() < d) return {{}, p};
  std::vector<Ring> rest = p.coefficients();
  std::vector<Ring> quotient(p.degree() - d + 1, Ring(0));
  for (long n = p.degree() - d; n >= 0; --n) {
    if (is_zero(rest[n + d])) continue;
    quotient[n] = rest[n + d] * scale;
    for (long m = 0; m < d; ++m) {
      rest[n + m] = rest[n + m] - quotient[n] * divisor.coefficients()[m];
    }
  }
  rest.erase(rest.begin() + d, rest.end());
  return {dense_polynomial<Ring>(std::move(quotient)), dense_polynomial<Ring>(std::move(rest))};
}

/// Throws not_invertible unless the divisor's leading coefficient is invertible.
template <class Ring, class... Context>
division<Ring> divide_right(const dense_polynomial<Ring>& p, const dense_polynomial<Ring>& divisor,
                            const Context&... ctx) {
  return long_division(p, divisor, inverse(divisor.leading(), ctx...));
}

template <class Ring>
dense_polynomial<Ring> operator%(const dense_polynomial<Ring>& p,
                                 const dense_polynomial<Ring>& divisor) {
  return divide_right(p, divisor).remainder;
}

/// The sum of `p[n] * h^n`.
template <class Ring>
Ring evaluate_right(const dense_polynomial<Ring>& p, const Ring& h) {
  Ring value(0);
  for (long n = p.degree(); n >= 0; --n) value = value * h + p.coefficients()[n];
  return value;
}

/// `p(q(t))`, with the powers of q on the right.
template <class Ring>
dense_polynomial<Ring> compose(const dense_polynomial<Ring>& p, const dense_polynomial<Ring>& q) {
  dense_polynomial<Ring> value;
  for (long n = p.degree(); n >= 0; --n) value = value * q + dense_polynomial<Ring>::constant(p[n]);
  return value;
}

/// The largest k for which p is a polynomial in `t^k`; 0 for a constant.
template <class Ring>
long step_of_powers(const dense_polynomial<Ring>& p) {
  long step = 0;
  for (long n = 1; n <= p.degree(); ++n) step = is_zero(p[n]) ? step : std::gcd(step, n);
  return step;
}

/// The q with `q(t^step) = p`.
template <class Ring>
dense_polynomial<Ring> deflated(const dense_polynomial<Ring>& p, long step) {
  std::vector<Ring> kept;
  for (long n = 0; n <= p.degree(); n += step) kept.push_back(p[n]);
  return dense_polynomial<Ring>(std::move(kept));
}

template <class Ring>
dense_polynomial<Ring> derivative(const dense_polynomial<Ring>& p) {
  std::vector<Ring> result;
  for (long n = 1; n <= p.degree(); ++n) result.push_back(Ring(n) * p[n]);
  return dense_polynomial<Ring>(std::move(result));
}

/// p with the inverse of its leading coefficient multiplied on from the left; zero stays zero.
template <class Ring, class... Context>
dense_polynomial<Ring> monic(const dense_polynomial<Ring>& p, const Context&... ctx) {
  return p.degree() < 0 ? p : inverse(p.leading(), ctx...) * p;
}

/// `x^n` for n >= 0, by repeated squaring.
template <class Value>
Value power(Value x, long n, Value one) {
  for (; n > 0; n /= 2) {
    if (n % 2 == 1) one = one * x;
    if (n > 1) x = x * x;
  }
  return one;
}

template <class Ring>
dense_polynomial<Ring> pow(const dense_polynomial<Ring>& p, long n) {
  return power(p, n, dense_polynomial<Ring>::constant(Ring(1)));
}

}  // namespace skewfactor::core
