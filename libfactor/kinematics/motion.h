// Polynomials over the dual quaternions as motions.
#pragma once

#include <skewfactor/kinds.h>
#include "libfactor/answer/solution.h"

namespace skewfactor::core {

/// For an algebra with a `dual_unit`, and a polynomial without symbols.
struct motion_class {
  explicit motion_class(const polynomial& p);

  /// The dual part of the norm, which the Study condition wants to be zero.
  real_polynomial miss;
  /// The Study condition holds, and the norm is not zero.
  bool is_motion = false;
  /// The primal part has no real factor, and has the full degree.
  bool is_generic = false;
  /// The primal norm has no real root, and has the full degree.
  bool is_bounded = false;
};

struct projected_motion {
  polynomial nearest;
  /// The sum of the squares of the changes of all coordinates.
  scalar squared_distance;
};

/// The nearest polynomial with the same primal part that meets the Study condition. A leading
/// coefficient that meets it on its own is kept.
projected_motion project_to_motion(const algebra_table& algebra, const polynomial& p);

struct factor_motion {
  motion_kind kind = motion_kind::identity;
  /// `direction + eps*(direction x point)`; for a translation, `eps*direction`. In the conformal
  /// algebra: the bivector of the factor.
  formula axis;
  /// It could not be multiplied out, and is the vector part of the factor times a dual number.
  bool is_scaled = false;
};

/// One for each factor over DH, or with a real norm in the conformal algebra; else none. Where the
/// kind depends on parameters, it is the one at most of their values.
std::vector<factor_motion> motions_of(const solution& result);
std::size_t motion_count(const solution& result);
factor_motion motion_of(const solution& result, std::size_t n);

}  // namespace skewfactor::core
