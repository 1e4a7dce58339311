/// @file
/// Polynomials over the dual quaternions as motions.
///
/// `p + eps*q` moves the point x by
/// `1 + eps*x -> (p - eps*q)*(1 + eps*x)*(p~ + eps*q~)/(p*p~)`, where `~` conjugates.
///
/// Both functions throw input_error unless the algebra is a form of DH or DS and the
/// coefficients are real algebraic numbers.
#pragma once

#include <skewfactor/element.h>

#pragma GCC visibility push(default)
namespace skewfactor {

/// What `classify_motion` finds.
struct motion_class {
  /// The dual part of the norm, a real polynomial. The Study condition says that it is zero.
  GiNaC::ex miss;
  /// The Study condition holds, and the norm is not zero.
  bool is_motion;
  /// The primal part has no real factor, and has the full degree.
  bool is_generic;
  /// The primal norm has no real root, also at infinity.
  bool is_bounded;
};

/// Decides each property exactly.
motion_class classify_motion(const element& p, const GiNaC::symbol& t);

/// What `project_to_motion` finds.
struct motion_projection {
  /// It meets the Study condition.
  element nearest;
  /// Euclidean, over all coordinates of all coefficients.
  GiNaC::ex distance;
};

/// The nearest polynomial with the same primal part that meets the Study condition exactly. A
/// leading coefficient that meets it on its own is kept.
motion_projection project_to_motion(const element& p, const GiNaC::symbol& t);

}  // namespace skewfactor
#pragma GCC visibility pop
