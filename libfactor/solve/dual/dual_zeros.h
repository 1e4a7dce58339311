// All right zeros of a polynomial over DH or DS.
#pragma once

#include "libfactor/answer/solution_set.h"

namespace skewfactor::core {

/// The algebra has a `dual_unit`. p has a positive degree.
answer dual_zeros(const algebra_table& algebra, const polynomial& p, const search_context& ctx);

}  // namespace skewfactor::core
