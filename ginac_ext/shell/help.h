// What `?name` prints.
#pragma once

#include <ostream>
#include <string>

namespace skewfactor::shell {

/// An empty topic gives the overview, and "?" the list of all functions. Throws input_error for an
/// unknown one.
void write_help(std::ostream& out, const std::string& topic);

}  // namespace skewfactor::shell
