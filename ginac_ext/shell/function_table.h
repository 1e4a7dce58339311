// All functions of the shell, by their names.
#pragma once

#include "ginac_ext/shell/functions.h"

namespace skewfactor::shell {

const std::vector<function_group>& function_groups();
/// Null if there is none.
const shell_function* find_function(const std::string& name);
/// Ours, and those that are registered with GiNaC.
std::vector<std::string> function_names();
bool is_function_name(const std::string& name);

/// For a `session`. It checks the arguments, and turns GiNaC's complaints into input_error.
const function_library& all_functions();

}  // namespace skewfactor::shell
