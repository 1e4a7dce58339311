/// @file
/// Pythagorean-hodograph (PH) curves, and those with a rational rotation-minimizing frame (RRMF).
///
/// A curve comes from its generator A, a polynomial in t over H; a quadratic gives a quintic.
/// Points and vectors are elements without real part. The functions throw input_error for another
/// algebra. With symbols, what they say holds at most values of them.
#pragma once

#include <skewfactor/element.h>
#include <skewfactor/kinds.h>
#include <vector>

#pragma GCC visibility push(default)
namespace skewfactor {

/// The sum of `control[m] * binomial(n, m) * t^m * (1 - t)^(n - m)`, for n + 1 coefficients.
element from_bernstein(const std::vector<element>& control, const GiNaC::symbol& t);
/// The inverse, at the degree of p.
std::vector<element> to_bernstein(const element& p, const GiNaC::symbol& t);

/// A polynomial curve whose speed is a polynomial too.
struct ph_curve {
  /// It starts at the origin, for t = 0.
  element position;
  /// The derivative, `A*i*conjugate(A)`.
  element hodograph;
  /// The length of the hodograph, a polynomial.
  GiNaC::ex speed;
  /// The least space that holds it.
  curve_shape shape;
};

/// A generator of degree n gives a curve of degree `2*n + 1`.
ph_curve ph_curve_of(const element& generator, const GiNaC::symbol& t);

/// Does the curve have a rational rotation-minimizing frame? This is decided at every degree.
bool is_rrmf(const element& generator, const GiNaC::symbol& t);

/// For `A*t^2 + B*t + C`, the vector part of `A*i*conjugate(C) - B*i*conjugate(B)/4`. Where it
/// vanishes, the curve is an RRMF quintic of class I. Throws input_error above degree 2.
element rrmf_defect(const element& generator, const GiNaC::symbol& t);

/// The monic quadratic without defect that has the middle coefficient B and the real parameter xi.
/// These are all. `quadratic_zeros` gives its roots in square roots.
element rrmf_generator(const element& b, const GiNaC::ex& xi, const GiNaC::symbol& t);

/// Unit vectors, each a rational function of t, with `u*v == tangent`.
struct adapted_frame {
  element tangent;  ///< The image of i.
  element u;        ///< The image of j.
  element v;        ///< The image of k.
  /// The polynomial Q that turns i, j and k into them, by `Q*x*inverse(Q)`.
  element rotation;
};

/// The frame whose angular velocity has no component along the tangent. All others are this one,
/// turned about the tangent by a fixed angle. Throws input_error unless `is_rrmf`.
adapted_frame rotation_minimizing_frame(const element& generator, const GiNaC::symbol& t);

///@{
/// The curve for t from 0 to 1 with its frames: a page that needs no network, and a still. Both
/// throw input_error unless `is_rrmf`, and for symbols.
std::string rrmf_html(const element& generator, const GiNaC::symbol& t);
std::string rrmf_svg(const element& generator, const GiNaC::symbol& t);
///@}

}  // namespace skewfactor
#pragma GCC visibility pop
