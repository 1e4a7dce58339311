// How many members a family has, and whether its parameters are as few as they can be.
#pragma once

#include "libfactor/answer/solution_set.h"

namespace skewfactor::core {

/// At most values of the symbols of its case; -1 for a family that is proved to be empty. Throws
/// undecided if no proof is in reach.
long dimension_of(const solution& family);

/// The charts of the family, each with as many parameters as dimensions and without equations.
/// Throws undecided if that is out of reach.
std::vector<solution> parametrized(const solution& family);
/// The same for each result. Throws limit_error for too many.
std::shared_ptr<solution_set> parametrized(const std::shared_ptr<solution_set>& set);

/// The members that meet further conditions too.
answer subfamily(const solution& family, const std::vector<condition>& conditions);

}  // namespace skewfactor::core
