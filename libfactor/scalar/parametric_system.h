// Linear equations whose coefficients are polynomials in one parameter.
#pragma once

#include "libfactor/scalar/real_polynomial.h"

namespace skewfactor::core {

using polynomial_vector = std::vector<real_polynomial>;

/// The solutions at all values of the parameter but finitely many.
struct parametric_space {
  /// The values that are left out are the roots of these.
  polynomial_vector exceptions;
  /// Empty if there is no solution. Else one solution, times the `denominator`.
  polynomial_vector point;
  real_polynomial denominator;
  /// The unknowns that are free, and a direction for each. At such an unknown the point and the
  /// other directions are zero, and its own direction vanishes only at exceptions.
  std::vector<std::size_t> free_unknowns;
  std::vector<polynomial_vector> directions;
};

/// Each row holds the coefficients of the unknowns, and then the right side. There is at least one.
parametric_space solve_parametric(std::vector<polynomial_vector> rows);

}  // namespace skewfactor::core
