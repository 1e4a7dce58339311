// Elements with integer coordinates, in an algebra that `has_unit_weights`.
#pragma once

#include "libfactor/algebra/exact_element.h"
#include "libfactor/base/integer.h"

namespace skewfactor::core {

/// One integer for each unit.
using integer_element = std::vector<integer>;

/// Makes `scale` a common denominator of a rational x too.
void clear_denominators_of(const exact_element& x, integer& scale);
/// `x*scale`, for such a scale.
integer_element whole_multiple(const algebra_table& algebra, const exact_element& x,
                               const integer& scale);
exact_element quotient(const algebra_table& algebra, const integer_element& x,
                       const integer& denominator);

/// Adds `x*y` to the sum.
void add_product(const algebra_table& algebra, integer_element& sum, const integer_element& x,
                 const integer_element& y);
integer_element product(const algebra_table& algebra, const integer_element& x,
                        const integer_element& y);
integer_element conjugate(const algebra_table& algebra, integer_element x);

}  // namespace skewfactor::core
