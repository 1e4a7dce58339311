// What it takes to prove with an interval that an algebraic number is zero.
//
// The conjugates of an algebraic integer other than zero multiply to a whole number. So if there
// are at most d of them, none larger than 2^b, the number is at least 2^(-b*(d-1)) in size.
#pragma once

#include "libfactor/base/rational.h"

namespace skewfactor::core {

/// `denominator * x` is an algebraic integer, and no conjugate of x is larger than 2^bits.
struct algebraic_size {
  rational denominator = 1;
  long bits = 0;
};

/// A size that holds for every root of p, whose leading coefficient is positive.
algebraic_size size_of_roots(const fmpz_poly_struct& p);
algebraic_size size_of(const rational& x);
/// A size that holds for both.
algebraic_size common_size(const algebraic_size& a, const algebraic_size& b);

}  // namespace skewfactor::core
