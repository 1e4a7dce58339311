// The reasons for which a search with symbols may divide by a value, or find it other than zero,
// without a report. One of them is passed in place of the `search_context`.
#pragma once

namespace skewfactor::core {

enum class theorem {
  /// The result is an identity between rational functions, and says nothing about a value of the
  /// symbols. Whoever draws a conclusion from it reports what that needs.
  rational_functions,
  /// The caller promises its result for most values of the symbols only, and no complete set.
  generic_values,
  /// The values at which the input divides by zero are not in its `domain`.
  domain_of_input,
  /// The division is one that a formula has already, made again on a copy or on coordinates.
  same_division,
  /// The divisor is a condition of the result, or a test has just proved or reported it.
  known_nonzero,
  /// Over H and DH, a norm is invertible wherever one of the primal coordinates is not zero.
  definite_norm,
  /// The spectrum reports that the roots of the norm stay apart, and that no further real factor
  /// appears. So gcds keep their degrees, and a quadratic keeps its kind of roots.
  distinct_roots,
  /// Over H and DH, the remainder modulo a quadratic factor of the norm has an invertible slope,
  /// unless that quadratic divides the primal part.
  invertible_slope,
  /// If a and b have coprime quadratics, `conjugate(a) - b` and `a - b` are invertible over H and
  /// DH. So factors of different classes change places, and each class has its primary divisor.
  distinct_classes,
  /// Whether a divisor exists is the rank of a matrix, which can only fall at special values. So an
  /// absent divisor stays absent, and one that disappears leaves a pole in a result.
  rank_only_falls,
  /// With zero divisors, and for linkages, the denominators of all results are reported after the
  /// search. A result that is defined is right, by continuity.
  poles_are_reported,
};

}  // namespace skewfactor::core
