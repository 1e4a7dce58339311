// The right zeros with a given real norm, in any algebra: a linear system and some quadrics.
#pragma once

#include "libfactor/algebra/involution.h"
#include "libfactor/solve/step/family.h"

namespace skewfactor::core {

struct class_step {
  /// The h with `p(h) = 0` and `(t - h)*(t - star(h)) = m`. Square roots extend `field`, which
  /// holds the coefficients.
  class_step(const algebra_table& algebra, const involution& star, const polynomial& p,
             const real_polynomial& m, const number_field& field);

  /// All zeros, or a few members of the family.
  std::vector<exact_element> points;
  /// If there are infinitely many: all of them, as the last of the solution's values.
  recipe family;
  /// False if the quadrics could not be settled. Then there may be more points.
  bool is_complete = true;
};

}  // namespace skewfactor::core
