// Real cofactors that are found by trial, in the algebras that have no formula for them.
#pragma once

#include "libfactor/answer/solution_set.h"

namespace skewfactor::core {

/// All factorizations of a polynomial, without a cofactor.
using plain_search = std::function<std::shared_ptr<solution_set>(const polynomial&)>;

/// Those of `p*cofactor`, with a small member first.
std::shared_ptr<solution_set> with_cofactor(const polynomial& p, const polynomial& cofactor,
                                            const plain_search& search, const search_context& ctx);

/// With the first real cofactor, by rising degree, that gives a factorization. It is made of
/// `t^2 + n^2`, of `t - n`, and of the factors of the determinant of p.
std::shared_ptr<solution_set> with_tried_cofactor(const algebra_table& algebra, const polynomial& p,
                                                  const plain_search& search,
                                                  const search_context& ctx);

}  // namespace skewfactor::core
