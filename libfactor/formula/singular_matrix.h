// Proofs that a square matrix of real formulas is singular.
#pragma once

#include "libfactor/formula/formula.h"

namespace skewfactor::core {

using formula_matrix = std::vector<std::vector<formula>>;

/// Nothing unless all entries are exact, in one field. The pivots are reported.
std::optional<bool> is_regular_if_exact(const formula_matrix& rows, const search_context& ctx);

/// Is the determinant zero at all values of the parameters? Nothing if no proof is in reach. Most
/// exact numbers lie in `field`.
std::optional<bool> is_singular(const formula_matrix& rows, const tower& field);

/// Has the element x, which is a number, no inverse? Nothing if no proof is in reach.
std::optional<bool> is_zero_divisor(const formula& x);

}  // namespace skewfactor::core
