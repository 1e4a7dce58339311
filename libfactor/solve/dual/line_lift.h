// The zeros over DS whose primal parts lie on a line.
#pragma once

#include "libfactor/solve/step/family.h"

namespace skewfactor::core {

/// The dual part solves a linear system, in which the place on the line is a parameter.
struct line_lift {
  /// Each point of the line is a right zero of the primal part of p. Nothing here has symbols. With
  /// `real_norms`, only the h count for which `t - h` has a real norm.
  line_lift(const algebra_table& algebra, const polynomial& p, const affine_space& line,
            bool real_norms);

  /// All zeros over the points of the line but the `exceptions`, as the last of the values.
  std::optional<recipe> family;
  /// Each still has to be lifted.
  std::vector<exact_element> exceptions;
  /// False if an exception is the root of a polynomial of a degree above 2, and is not listed.
  bool is_complete = true;
};

}  // namespace skewfactor::core
