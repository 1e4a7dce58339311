// The conditions of a region, as a reader wants them.
#pragma once

#include "libfactor/answer/solution.h"
#include "libfactor/regions/region.h"

namespace skewfactor::core {

/// That the polynomial has one of these signs, with its negative terms on the right if it is short.
condition balanced(const scalar& polynomial, signs allowed);

/// Few conditions that describe the region among the `whole` ones, which are all that is admitted.
std::vector<condition> conditions_of(const region& part, const std::vector<region>& whole);

/// Nothing if it has symbols, or if a zero test is out of reach.
std::optional<bool> decide(const condition& claim);

/// Drops the conditions that hold all over the region. False if they are proved to hold nowhere.
bool restrict_to(const region& part, std::vector<condition>& conditions);

}  // namespace skewfactor::core
