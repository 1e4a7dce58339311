// A bound on the arithmetic with symbols. It counts operations on terms and not time, so an answer
// is the same on every machine.
#pragma once

#include <skewfactor/errors.h>

namespace skewfactor::core {

/// No `limit_error` and no `undecided`, so that it passes the searches that catch those.
class out_of_work : public error {
 public:
  out_of_work() : error("the rational functions grow too large") {}
};

/// Sets the limit for a scope. What is spent counts for the enclosing limit too, but does not stop
/// at it.
class work_limit {
 public:
  explicit work_limit(long most);
  work_limit(const work_limit&) = delete;
  work_limit& operator=(const work_limit&) = delete;
  ~work_limit();

  long left() const { return most_ - spent_; }

  /// Throws out_of_work if the innermost limit, if there is one, does not cover that much.
  static void spend(long amount);

 private:
  work_limit* outer_;
  long most_;
  long spent_ = 0;
};

}  // namespace skewfactor::core
