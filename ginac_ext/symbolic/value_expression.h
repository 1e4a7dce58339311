// Any value of GiNaC as an expression tree.
#pragma once

#include "libfactor/bridge/text.h"

namespace skewfactor {

/// The same in every run. A polynomial is written by falling powers of t.
core::expression value_expression(const GiNaC::ex& value, const GiNaC::ex& t);

}  // namespace skewfactor
