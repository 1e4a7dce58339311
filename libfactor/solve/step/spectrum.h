// The real irreducible factors of a polynomial's norm, in the cheapest exact form.
#pragma once

#include <map>

#include "libfactor/formula/formula.h"
#include "libfactor/polynomial/polynomial.h"
#include "libfactor/solve/step/step.h"

namespace skewfactor::core {

/// A real quadratic in closed form. Its class is the set of its zeros in the algebra.
class quadratic : public modulus<formula> {
 public:
  quadratic(formula trace, formula norm) : modulus(std::move(trace), std::move(norm)) {}
  /// The quadratic with this root, which is not real.
  explicit quadratic(const root_reference& root);

  /// The same from the real part and the norm of the vector part of its zeros.
  static quadratic around(const formula& centre, const formula& vector_norm);

  formula centre() const { return scalar(rational(1, 2)) * trace(); }
  /// The norm of the vector part of each element of the class.
  formula vector_norm() const;
  const std::optional<root_reference>& root() const { return root_; }
  closed_polynomial polynomial() const { return closed_polynomial({norm(), -trace(), 1}); }

 private:
  std::optional<root_reference> root_;
  std::optional<formula> vector_norm_;
};

/// A real root, or a pair of conjugate roots.
struct real_prime {
  /// 1 or 2.
  long degree = 1;
  /// The value of a real root.
  formula root;
  /// The exponents in the real factor, and in the norm of the rest.
  long in_real_factor = 0;
  long in_norm = 0;
  /// Which of the spectrum's exact factors this one divides.
  std::size_t exact_factor = 0;
};

/// Two real roots, which may be the same, or twice the same pair of conjugate roots.
using prime_pair = std::pair<std::size_t, std::size_t>;

/// Factors of degree up to four are solved in radicals, the others by `rootof`. Conjugate pairs
/// come before real roots.
class spectrum {
 public:
  /// Both polynomials are monic and lie in `field`. With symbols, it reports what keeps the primes
  /// apart, and that takes less if it is told the `algebra` in which `norm` is the primal norm of a
  /// polynomial without real factor.
  spectrum(const real_polynomial& real_factor, const real_polynomial& norm, const tower& field,
           search_context ctx, const algebra_table* algebra = nullptr);

  const std::vector<real_prime>& primes() const { return primes_; }
  /// Coprime squarefree polynomials over the field of the input; irreducible unless that field is
  /// too large to factor over.
  const std::vector<real_polynomial>& exact_factors() const { return exact_factors_; }
  const quadratic& quadratic_of(const prime_pair& pair) const;
  closed_polynomial polynomial_of(std::size_t prime) const;
  const search_context& context() const { return ctx_; }
  /// The field of the input.
  const tower& field() const { return field_; }
  /// The field that the small radicals share.
  const tower& splitting_field() const { return splitting_field_; }

  /// Are all primes exact, in the splitting field?
  bool is_exact() const;
  /// Reports that q, whose norm this is, has no real factor.
  void rely_on_no_real_factor(const polynomial& q) const;

 private:
  struct found_prime {
    explicit found_prime(const formula& root) { prime.root = root; }
    explicit found_prime(const quadratic& m) : pair(m) { prime.degree = 2; }
    real_prime prime;
    std::optional<quadratic> pair;
  };
  struct shared_factor {
    real_polynomial base;
    long in_real_factor = 0;
    long in_norm = 0;
  };

  std::vector<shared_factor> numeric_factors(const real_polynomial& real_factor,
                                             const real_polynomial& norm) const;
  std::vector<found_prime> split(const real_polynomial& factor);
  static std::vector<found_prime> split_by_isolation(const real_polynomial& factor);
  std::vector<found_prime> split_in_radicals(const real_polynomial& factor);

  // These are in spectrum_symbols.cpp. A factor `is_positive` if it is known to have no real roots
  // at most values of the symbols.
  std::vector<shared_factor> factors_with_symbols(const real_polynomial& real_factor,
                                                  const real_polynomial& norm) const;
  std::vector<found_prime> split_with_symbols(const real_polynomial& factor, bool is_positive);
  std::vector<found_prime> split_biquadratic(const real_polynomial& centred, const scalar& mean);
  std::vector<found_prime> split_positive_biquadratic(const real_polynomial& centred,
                                                      const scalar& mean) const;
  std::vector<found_prime> split_by_rootof(const real_polynomial& factor, bool is_positive) const;
  scalar grow(const scalar& radicand);
  bool prefers_formulas() const;
  formula number(const scalar& x) const;
  bool is_prime(std::size_t exact_factor) const;
  void rely_on_distinct(std::size_t first, std::size_t second) const;

  search_context ctx_;
  tower field_;
  tower splitting_field_;
  /// A quadratic of the norm may become a square. Over H that changes no formula.
  bool allows_squares_ = false;
  std::vector<real_polynomial> exact_factors_;
  std::vector<real_prime> primes_;
  mutable std::map<prime_pair, quadratic> quadratics_;
};

/// 1 for conjugate roots, 0 for a double root, and -1 for two real ones.
inline long sign_of_vector_norm(const prime_pair& pair, const spectrum& primes) {
  return pair.first != pair.second ? -1 : primes.primes()[pair.first].degree - 1;
}

/// A real divisor of a norm, as the exponent of each prime of a spectrum.
using norm_divisor = std::vector<int>;

long degree_of(const norm_divisor& f, const spectrum& primes);
/// f over the field of the input, if it takes all roots of each exact factor equally often.
std::optional<real_polynomial> whole_factors(const norm_divisor& f, const spectrum& primes);
closed_polynomial multiplied_out(const norm_divisor& f, const spectrum& primes);

}  // namespace skewfactor::core
