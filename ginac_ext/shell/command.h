// The commands `factor` and `zeros`.
#pragma once

#include "ginac_ext/shell/options.h"
#include "ginac_ext/syntax/answer.h"

namespace skewfactor::shell {

/// Throws input_error for bad input.
syntax::answer solve(const std::string& text, const options& given);

/// Reads the input, and writes the answer. Gives the exit status, or throws.
int run_command(const options& given, std::ostream& out);

}  // namespace skewfactor::shell
