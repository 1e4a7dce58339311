// Polynomials whose determinant vanishes in a block. Every number is an eigenvalue there, so the
// entries of the matrices are the unknowns.
#pragma once

#include "libfactor/answer/solution_set.h"
#include "libfactor/solve/blocks/flags.h"

namespace skewfactor::core {

answer zeros_in_coordinates(const algebra_table& algebra, const polynomial& p,
                            const search_context& ctx);

/// Into monic factors, with the leading coefficient in any place among them.
answer factor_in_coordinates(const algebra_table& algebra, const polynomial& p,
                             const std::optional<norm_rule>& rule, const search_context& ctx);

}  // namespace skewfactor::core
