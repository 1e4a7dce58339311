// How the program ends.
#pragma once

#include <skewfactor/errors.h>
#include <cerrno>
#include <cstring>
#include <ostream>

namespace skewfactor::shell {

inline constexpr int exit_failure = 1;
inline constexpr int exit_bad_input = 2;
inline constexpr int exit_timeout = 3;

/// Standard output has failed, so nothing is left to do.
class output_error : public error {
 public:
  /// From the value of errno.
  explicit output_error(int cause)
      : error(std::string("the answer could not be written in full: ") + std::strerror(cause)),
        cause(cause) {}
  int cause;
};

inline int exit_status_for(const std::exception& fault) {
  return dynamic_cast<const input_error*>(&fault) != nullptr ? exit_bad_input : exit_failure;
}

inline const char* cause_of(const std::exception& fault) {
  return dynamic_cast<const std::bad_alloc*>(&fault) != nullptr ? "out of memory" : fault.what();
}

/// Prints the error, and gives its exit status.
inline int report(const std::exception& fault, std::ostream& errors) {
  const auto* failed = dynamic_cast<const output_error*>(&fault);
  if (failed != nullptr && failed->cause == EPIPE) return 0;  // The reader has all that it wants.
  errors << "error: " << cause_of(fault) << '\n';
  return exit_status_for(fault);
}

}  // namespace skewfactor::shell
