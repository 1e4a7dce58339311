// Motions of degree 2 and 3 through given poses (Hegedues, Schicho and Schroecker, "Four-pose
// synthesis of angle-symmetric 6R linkages").
#pragma once

#include "libfactor/kinematics/linkage.h"

namespace skewfactor::core {

/// `first + parameter*change` passes through the poses at all but a few values of the parameter.
struct motion_family {
  polynomial first;
  /// Zero if the motion is the only one.
  polynomial change;
  /// The values of t at the poses after the first, which is reached at infinity.
  scalar_vector times;

  polynomial at(const scalar& parameter) const { return first + exact_element(parameter) * change; }
  /// Does the member reach all the poses?
  bool admits(const scalar& parameter) const;
};

struct interpolation {
  std::vector<motion_family> families;
  /// Why there is none, or else what is special.
  reason remark = {};
};

/// Three or four poses over DH. Throws input_error for another number, and for one that is no pose.
interpolation interpolate(const std::vector<exact_element>& poses, const tower& field);

/// The loops of the motions through the poses, at this value of the parameter or a small one.
/// The design has only its poses so far.
linkage_design linkages_through(linkage_design design, const tower& field,
                                const std::optional<scalar>& parameter,
                                const GiNaC::exvector& assumptions, std::size_t limit);

}  // namespace skewfactor::core
