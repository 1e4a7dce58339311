/// @file
/// The exceptions that skewfactor throws. Each message names the cause.
#pragma once

#include <stdexcept>

#pragma GCC visibility push(default)
namespace skewfactor {

/// The base of all exceptions below.
class error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The input has no meaning: bad syntax, mixed algebras, a coefficient that is not real.
class input_error : public error {
 public:
  using error::error;
};

/// A division by zero or by a zero divisor.
class not_invertible : public input_error {
 public:
  using input_error::input_error;
};

/// The input is past a documented limit.
class limit_error : public input_error {
 public:
  using input_error::input_error;
};

/// A question about exact numbers that could be neither proved nor refuted.
class undecided : public error {
 public:
  using error::error;
};

/// A `deadline` has passed.
class timed_out : public error {
 public:
  using error::error;
};

}  // namespace skewfactor
#pragma GCC visibility pop
