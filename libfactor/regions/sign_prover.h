// The signs that a polynomial in real symbols can take, given the signs of others.
#pragma once

#include "libfactor/base/limits.h"
#include "libfactor/scalar/multivariate.h"

namespace skewfactor::core {

/// A set of signs.
using signs = unsigned;
inline constexpr signs negative_sign = 1;
inline constexpr signs zero_sign = 2;
inline constexpr signs positive_sign = 4;
inline constexpr signs nonzero_signs = negative_sign | positive_sign;
inline constexpr signs all_signs = nonzero_signs | zero_sign;

/// From -1, 0 or 1.
inline signs only_sign(int sign) { return 1U << (sign + 1); }
signs sum_signs(signs a, signs b);
signs product_signs(signs a, signs b);

struct sign_fact {
  /// A primitive polynomial.
  scalar value;
  signs allowed = all_signs;
  /// The user has assumed it, or it is always true.
  bool is_given = false;
};

/// It never leaves out a sign that occurs. For one symbol it is exact; for more it knows sums of
/// squares, factors, and short combinations of the facts, and may name signs that do not occur.
class sign_prover {
 public:
  explicit sign_prover(const std::vector<sign_fact>& facts) : facts_(facts) {}

  signs signs_of(const scalar& polynomial) const {
    return signs_of(polynomial, limits::combined_facts);
  }

  /// If the polynomial is a sum of terms of one sign: smaller ones that vanish, all together,
  /// exactly where it does.
  std::optional<scalar_vector> vanishing_parts(const scalar& polynomial) const;

 private:
  struct sum_of_parts {
    signs possible = all_signs;
    scalar_vector parts = {};
  };

  /// `depth` is the number of facts that may still be subtracted.
  signs signs_of(const scalar& polynomial, int depth) const;
  signs looked_up(const scalar& primitive) const;
  signs by_cells(const scalar& primitive, std::size_t variable) const;
  signs by_factors(const std::vector<std::pair<scalar, long>>& factors, int depth) const;
  signs by_facts(const scalar& primitive, int depth) const;
  sum_of_parts by_terms(const scalar& polynomial) const;
  sum_of_parts by_square(const scalar& polynomial) const;

  const std::vector<sign_fact>& facts_;
  mutable std::map<std::size_t, signs> variable_signs_;
};

/// The sign of a number without free symbols; all signs if no interval shows it.
signs constant_signs(const scalar& x);

}  // namespace skewfactor::core
