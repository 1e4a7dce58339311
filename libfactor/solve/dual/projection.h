// Factorization by projection: factor the primal part, then find the dual parts.
#pragma once

#include "libfactor/answer/solution_set.h"
#include "libfactor/solve/step/normal_form.h"

namespace skewfactor::core {

/// The algebra is a form of DS, and `primal` holds the factorizations of the primal part of
/// `given.monic` over S, perhaps with a real cofactor. With `real_norms`, the polynomial has a real
/// norm, and so must the factors.
std::shared_ptr<solution_set> lift_factorizations(const normal_form& given,
                                                  const std::shared_ptr<solution_set>& primal,
                                                  bool real_norms, const search_context& ctx);

/// The primal part of p, in the algebra without the null generator.
polynomial project(const algebra_table& algebra, const polynomial& p);

}  // namespace skewfactor::core
