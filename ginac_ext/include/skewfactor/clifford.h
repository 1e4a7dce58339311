/// @file
/// Involutions of Clifford algebras, and GiNaC's own `clifford` objects.
///
/// The generators of a quaternion algebra, dual or not, are i and j.
#pragma once

#include <skewfactor/element.h>

#include <vector>

#pragma GCC visibility push(default)
namespace skewfactor {

/// Reverses products, and multiplies each generator by its sign. `conjugate` has all signs -1.
/// Throws input_error unless there is a 1 or -1 for each generator.
element involution(const element& x, const std::vector<int>& signs);
/// The involution with all signs 1.
element reverse(const element& x);
/// Negates the generators, and keeps the order of products.
element grade_involution(const element& x);

/// x as a sum of products of `GiNaC::clifford_unit` with a diagonal metric. Generator number n has
/// the index n - 1. Throws input_error for DH and DS: `convert` them to Cl+(3,0,1) or Cl+(2,1,1).
GiNaC::ex to_clifford(const element& x, unsigned char label = 0);

/// The way back, for units with numeric indices. Throws input_error if the metric is not that of
/// the algebra, and for a product whose order GiNaC has lost.
element from_clifford(const GiNaC::ex& e, const algebra& home);

}  // namespace skewfactor
#pragma GCC visibility pop
