// Intervals around transcendental constants, such as `Pi` and `sin(1)`.
#pragma once

#include <ginac/ginac.h>
#include "libfactor/roots/ball.h"

namespace skewfactor::core {

/// Is e free of symbols, and made of elementary functions alone?
bool is_constant(const GiNaC::ex& e);

/// For an e that `is_constant`. The whole line if it, or a part of it, is not real.
ball enclose_constant(const GiNaC::ex& e, long precision);

}  // namespace skewfactor::core
