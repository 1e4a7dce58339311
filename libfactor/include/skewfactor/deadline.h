/// @file
/// A time limit for the calls in a scope.
#pragma once

#include <chrono>
#include <optional>

#pragma GCC visibility push(default)
namespace skewfactor {

/// While this lives, a call that is still computing when the time is up throws `timed_out`. The
/// time is checked between arithmetic operations, so one long operation of FLINT or GiNaC ends
/// first. Of nested deadlines the earliest counts.
///
/// Results that were obtained before stay valid. A set in whose search the time ran out throws
/// `timed_out` from then on; ask the question again.
class deadline {
 public:
  /// The time counts from now.
  explicit deadline(std::chrono::duration<double> time);
  deadline(const deadline&) = delete;
  deadline& operator=(const deadline&) = delete;
  ~deadline();

 private:
  std::optional<std::chrono::steady_clock::time_point> outer_;
};

}  // namespace skewfactor
#pragma GCC visibility pop
