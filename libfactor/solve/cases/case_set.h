// The answer for a polynomial with symbols.
#pragma once

#include "libfactor/solve/cases/case_tree.h"

namespace skewfactor::core {

/// Runs the search in every case of the symbols that meets the assumptions. The first input is the
/// polynomial, which has symbols. Throws input_error if no value is admitted.
std::shared_ptr<solution_set> solve_by_cases(const algebra_table& algebra,
                                             const std::vector<polynomial>& inputs,
                                             const GiNaC::exvector& assumptions,
                                             const case_search& search);

}  // namespace skewfactor::core
