// Elements with integer coordinates, in an algebra that `has_unit_weights`.
#pragma once

#include "libfactor/algebra/algebra_table.h"
#include "libfactor/base/integer.h"
#include "libfactor/scalar/search_context.h"

namespace skewfactor::core {

struct integer_element {
  explicit integer_element(const algebra_table& algebra)
      : algebra(&algebra), coordinates(algebra.dimension()) {}

  integer& operator[](std::size_t unit) { return coordinates[unit]; }
  const integer& operator[](std::size_t unit) const { return coordinates[unit]; }

  const algebra_table* algebra;
  std::vector<integer> coordinates;
};

/// Adds `x*y` to the sum.
void add_product(integer_element& sum, const integer_element& x, const integer_element& y);
integer_element operator*(const integer_element& x, const integer_element& y);
integer_element operator-(integer_element x);
integer_element conjugate(integer_element x);

struct integer_fraction {
  integer_element numerator;
  integer denominator;
};

inline integer_fraction operator-(integer_fraction x) {
  return {-std::move(x.numerator), std::move(x.denominator)};
}

/// `conjugate/norm`. It is not multiplied out, since that would make the next product longer.
struct integer_inverse {
  integer_element conjugate;
  integer_element norm;
};

/// For an invertible element of a quaternion algebra, dual or not.
integer_inverse inverse(const integer_element& x, const search_context& ctx);
/// In lowest terms. Over H and DH the denominator is positive.
integer_fraction operator*(integer_inverse x, const integer_element& y);

}  // namespace skewfactor::core
