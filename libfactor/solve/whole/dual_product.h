// Products of linear factors over DH, and of two over DS.
#pragma once

#include "libfactor/solve/whole/solvers.h"

namespace skewfactor::core {

/// As `solve_product`. The factors must be exact behind their names.
void solve_dual_product(const whole_question& asked, const word& h, const claims& where,
                        drafts& out);

}  // namespace skewfactor::core
