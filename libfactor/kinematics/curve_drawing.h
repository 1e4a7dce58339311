// A linkage that draws a bounded rational curve (Li, Schicho and Schroecker, "Kempe's universality
// theorem for rational space curves").
#pragma once

#include "libfactor/kinematics/linkage.h"

namespace skewfactor::core {

/// The curve is `points/weight`, where `points` is a polynomial over DH with only i, j and k. For
/// the degree d and the circularity c, the linkage has at most `9*d/2 - 6*c + 1` joints. Throws
/// input_error if the curve is unbounded, is a point, or has symbols.
linkage_design linkage_tracing(polynomial points, real_polynomial weight);

}  // namespace skewfactor::core
