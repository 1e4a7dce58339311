// Linear factors that coincide often, so that their products are degenerate.
#pragma once

#include "tests/support/support.h"

namespace skewfactor::test {

/// Over a quaternion algebra. Now and then a factor is real, or the conjugate of an earlier one.
std::vector<element> coinciding_factors(draws& draw, int count);

/// Over DH or DS, with few directions and norms, so that axes are often opposite and norms repeat.
std::vector<element> dual_factors(draws& draw, int count, bool real_norms);

/// Over a Clifford algebra: a real number plus a product of two vectors, which has a real trace and
/// a real norm.
element spinor(draws& draw);

}  // namespace skewfactor::test
