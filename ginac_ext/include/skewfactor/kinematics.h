/// @file
/// Rigid motions as dual quaternions.
///
/// Points and vectors are elements with only i, j and k. A pose is an element of H or DH with a
/// real norm other than zero, and a motion is a polynomial of such. The results are over DH. The
/// functions throw input_error for anything else.
#pragma once

#include <skewfactor/element.h>
#include <skewfactor/kinds.h>

#pragma GCC visibility push(default)
namespace skewfactor {

/// Pluecker coordinates: the moment is `point x direction`.
struct line {
  element direction;  ///< Of any length but zero.
  element moment;     ///< At right angles to the direction.
};

/// For a motion, this is the trajectory of the point, in rational functions.
element act_on_point(const element& pose, const GiNaC::ex& point);
/// For a motion, these are the rulings of the surface that the line sweeps.
line act_on_line(const element& pose, const line& given);

/// Of a linear motion polynomial that is not real, in the fixed frame. The moment of a translation
/// is zero.
line joint_axis(const element& factor, const GiNaC::symbol& t);
/// The angle in radians by which such a polynomial turns about the direction of its axis, or the
/// length by which it slides, as a function of t. It is zero where the polynomial is its leading
/// coefficient, which must be invertible.
GiNaC::ex joint_angle(const element& factor, const GiNaC::symbol& t);

/// The 4x4 matrix that acts on columns `(x, y, z, 1)`.
GiNaC::matrix to_homogeneous(const element& pose);
/// A pose with that matrix. It takes no roots, so its norm is not 1.
element from_homogeneous(const GiNaC::matrix& m);

}  // namespace skewfactor
#pragma GCC visibility pop
