// Proofs that a formula is zero, or that two are equal.
#pragma once

#include <optional>

#include "libfactor/base/limits.h"
#include "libfactor/formula/formula.h"
#include "libfactor/roots/separation.h"

namespace skewfactor::core {

/// Is x, which has no parameters, zero? An interval proves that it is not; an interval below the
/// separation bound of Burnikel, Funke, Mehlhorn, Schirra and Schmitt ("A separation bound for
/// real algebraic expressions") proves that it is. Nothing if that needs more than `most_bits`.
std::optional<bool> decide_zero(const formula& x, long most_bits = limits::proof_bits);

/// Are the two built in the same way from the same numbers, names aside?
bool same_form(const formula& x, const formula& y);

/// For formulas without parameters. Throws undecided where neither function above can tell, and
/// they cannot be multiplied out.
bool equal(const formula& x, const formula& y);

/// A size that holds for all weights of the multiplication table.
algebraic_size size_of_weights(const algebra_table& algebra);

}  // namespace skewfactor::core
