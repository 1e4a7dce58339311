// Decimal forms of numbers, in which every digit is right.
#pragma once

#include <optional>
#include <string>

#include "libfactor/roots/ball.h"

namespace skewfactor::core {

/// x rounded to that many significant digits, halves away from zero. Zeros at the end are left
/// out only where the decimal is exactly x.
std::string decimal(const rational& x, long digits);

/// The decimal that all points of the ball round to, or nothing while it is too wide.
///
/// No ball separates a number from zero, or from a tie between two roundings, if it is exactly
/// there. Once the caller is `out_of_patience`, a ball around zero that is below
/// 10^-(2*digits+40) gives zero to `digits` places, and a ball that narrow gives its midpoint.
std::optional<std::string> decimal(const ball& x, long digits, bool out_of_patience);

/// A precision in bits that holds that many digits, with some to spare.
long bits_for_digits(long digits);

}  // namespace skewfactor::core
