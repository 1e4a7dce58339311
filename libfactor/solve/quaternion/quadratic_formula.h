// Quadratics over a definite quaternion algebra, in closed form (Farouki, Dospra and Sakkalis,
// "Scalar-vector algorithm for the roots of quadratic quaternion polynomials, and the
// characterization of quintic rational rotation-minimizing frame curves").
#pragma once

#include "libfactor/answer/solution_set.h"

namespace skewfactor::core {

/// Is p such a quadratic, with symbols and a norm that does not factor over them? Then the
/// formulas here are shorter than those of the general search, and they leave no case open.
bool needs_quadratic_formula(const algebra_table& algebra, const polynomial& p);

/// The right zeros or the factorizations of a p of degree 2. Results may have conditions.
answer solve_quadratic(const algebra_table& algebra, const polynomial& p, bool wants_factors,
                       const search_context& ctx);

}  // namespace skewfactor::core
