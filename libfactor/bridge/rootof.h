// The GiNaC function `rootof(p, t, n)`.
#pragma once

#include <ginac/ginac.h>

#include "libfactor/bridge/ex_forms.h"

namespace skewfactor::core {

/// Root number n of p. The variable is bound: it is replaced by `bound_variable()`, so that
/// `subs`, `diff` and `degree` in t leave the root alone. Throws input_error for bad arguments.
GiNaC::ex rootof(const GiNaC::ex& p, const GiNaC::ex& t, const GiNaC::ex& n);
/// Archives name the function, so it has to be there before a program reads one.
void register_rootof();

}  // namespace skewfactor::core
