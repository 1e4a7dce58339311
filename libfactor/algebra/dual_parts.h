// The primal and dual parts of elements, in an algebra with one null generator.
#pragma once

#include "libfactor/algebra/exact_element.h"

namespace skewfactor::core {

/// x in an algebra whose units have the same names. Units that it lacks are dropped.
exact_element carry(const exact_element& x, const algebra_table& target);

/// x without its null units.
exact_element primal_part(const exact_element& x);
/// The q without null units in `x = primal_part(x) + eps*q`. The algebra has a `dual_unit`.
exact_element dual_part(const exact_element& x);
exact_element eps_of(const algebra_table& algebra);

}  // namespace skewfactor::core
