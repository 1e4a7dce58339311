// Floating-point values that are the same in every run.
#pragma once

#include <ginac/ginac.h>

namespace skewfactor {

/// As `evalf`, which adds and multiplies in the order of its hash values. Here each sum and product
/// is exact before it is rounded, and an exact number gets more digits until cancellation is over.
GiNaC::ex rounded(const GiNaC::ex& e);

}  // namespace skewfactor
