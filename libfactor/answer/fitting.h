// The parameters of a member, for a family that lacks the formulas that read them off.
#pragma once

#include "libfactor/answer/solution.h"

namespace skewfactor::core {

struct fitted_parameters {
  word values;
  /// If so, no other values can give the member. If not, some were chosen.
  bool are_forced = true;
};

/// Solves for the parameters wherever a coordinate of the family is linear in those that are still
/// unknown. Nothing if it is proved that no values fit. The caller has to check those that it gets.
/// Throws undecided if no such coordinate is left.
std::optional<fitted_parameters> fit_parameters(const solution& family, const word& member);

}  // namespace skewfactor::core
