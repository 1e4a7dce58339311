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
  /// If every element of the class lifts: all those zeros, as the last of the solution's values.
  recipe whole_class;
  /// Is that all? If not, `points` holds the member.
  bool is_complete = true;
};

/// The reason for `partial` where the candidates are not complete.
inline const std::string unlifted_family =
    "the primal part has a family of results, of which only some members were lifted";

}  // namespace skewfactor::core
