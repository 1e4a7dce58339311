// How the program ends.
#pragma once

#include <skewfactor/errors.h>
#include <ostream>

namespace skewfactor::shell {

inline constexpr int exit_failure = 1;
inline constexpr int exit_bad_input = 2;

inline int exit_status_for(const std::exception& fault) {
  return dynamic_cast<const input_error*>(&fault) != nullptr ? exit_bad_input : exit_failure;
}

/// Prints the error, and gives its exit status.
inline int report(const std::exception& fault, std::ostream& errors) {
  errors << "error: " << fault.what() << '\n';
  return exit_status_for(fault);
}

}  // namespace skewfactor::shell
