// Which members of a family of zeros over S can be primal parts of zeros over DS.
#pragma once

#include "libfactor/solve/solution.h"

namespace skewfactor::core {

struct split_candidates {
  /// `member` is a point of a family of right zeros of the primal part of p, which is a line or a
  /// whole class.
  split_candidates(const algebra_table& algebra, const polynomial& p, const exact_element& member);

  /// Each still has to be lifted.
  std::vector<exact_element> points;
  /// Zeros whose primal part is free, as the last of the solution's values.
  std::vector<recipe> families;
  /// Is that all? If not, `points` holds at least one member of the family.
  bool is_complete = true;

 private:
  void add_point(const remainder& r, const quadratic& m, const algebra_table& algebra);
  void add_complex_class(const algebra_table& algebra, const polynomial& p,
                         const real_polynomial& m);
  void add_real_class(const algebra_table& algebra, const polynomial& p, const real_polynomial& m);
};

/// The reason for `partial` where the candidates are not complete.
inline const std::string unlifted_family =
    "the primal part has a family of results, of which only some members were lifted";

}  // namespace skewfactor::core
