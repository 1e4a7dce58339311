// The GiNaC function `rootof(p, t, n)`.
#pragma once

#include <ginac/ginac.h>

#include "libfactor/scalar/root_set.h"

namespace skewfactor::core {

/// Root number n of p. The variable is bound: it is replaced by `bound_variable()`, so that
/// `subs`, `diff` and `degree` in t leave the root alone. Throws input_error for bad arguments.
GiNaC::ex rootof(const GiNaC::ex& p, const GiNaC::ex& t, const GiNaC::ex& n);
/// Archives name the function, so it has to be there before a program reads one.
void register_rootof();

bool is_rootof(const GiNaC::ex& e);
/// A symbol of its own. Archives know symbols by name, so its name is not `t`.
const GiNaC::symbol& bound_variable();

GiNaC::ex to_ex(const root_reference& root, const scalar_writer& write);

}  // namespace skewfactor::core
