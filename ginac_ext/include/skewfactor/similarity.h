/// @file
/// Similarity in the quaternion algebras, after Janovska and Opfer, "The number of zeros of
/// unilateral polynomials over coquaternions and related algebras".
///
/// Both functions throw input_error for other algebras, and undecided for elements with symbols.
#pragma once

#include <skewfactor/element.h>

#include <optional>

#pragma GCC visibility push(default)
namespace skewfactor {

/// An invertible h with `inverse(h)*a*h == b`, or nothing if a and b are not similar.
std::optional<element> similarity(const GiNaC::ex& a, const GiNaC::ex& b);

/// If a and b have the same real part and the same norm: an h other than zero with `a*h == h*b`,
/// which is invertible if they are similar. Otherwise nothing.
std::optional<element> quasi_similarity(const GiNaC::ex& a, const GiNaC::ex& b);

}  // namespace skewfactor
#pragma GCC visibility pop
