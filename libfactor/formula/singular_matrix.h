// Proofs that a square matrix of real formulas is singular.
#pragma once

#include "libfactor/formula/formula.h"

namespace skewfactor::core {

using formula_matrix = std::vector<std::vector<formula>>;

/// Of a matrix of any shape. Nothing unless all entries are exact in one field, or are numbers that
/// can be multiplied out in one. The pivots are reported.
std::optional<std::size_t> exact_rank(const formula_matrix& rows, const search_context& ctx);

/// Is the determinant zero at all values of the parameters? Nothing if no proof is in reach. Most
/// exact numbers lie in `field`.
std::optional<bool> is_singular(const formula_matrix& rows, const tower& field);

/// Has the element x, which is a number, no inverse? Nothing if no proof is in reach.
std::optional<bool> is_zero_divisor(const formula& x);

}  // namespace skewfactor::core
