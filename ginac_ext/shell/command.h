// The commands `factor` and `zeros`.
#pragma once

#include "ginac_ext/shell/options.h"
#include "ginac_ext/syntax/answer.h"

namespace skewfactor::shell {

/// Throws input_error for bad input.
syntax::answer solve(const options& given);

}  // namespace skewfactor::shell
