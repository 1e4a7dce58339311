// What a search knows about a result, found again for one that was read back without it.
#pragma once

#include "libfactor/answer/solution.h"

namespace skewfactor::core {

/// Sets the values and the pivot from the factors, which have the form that results are printed in.
/// Throws input_error for another form.
void set_factors(solution& result, const std::vector<closed_polynomial>& factors);

/// Gives each vector of parameters the norm that a condition states for it.
void find_quadrics(solution& family);

/// For a factorization over DH. With parameters, or with symbols that are not multiplied out, it
/// goes by a few members. Throws undecided if a zero test is out of reach.
std::vector<factor_class> classes_of(const solution& result);

}  // namespace skewfactor::core
