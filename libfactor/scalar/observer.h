// What a computation with symbols relies on.
//
// A search runs on rational functions as it does on numbers. Its answer holds at those values of
// the symbols at which each of its decisions comes out the same. So it reports them: every
// division, every test that finds a value other than zero, and every sign.
#pragma once

#include <skewfactor/errors.h>
#include "libfactor/scalar/scalar.h"

namespace skewfactor::core {

class formula;

/// The signs that the observer gave contradict each other, so no values of the symbols have them.
class no_such_values : public error {
 public:
  no_such_values() : error("no values of the symbols have these signs") {}
};

class observer {
 public:
  virtual ~observer() = default;
  /// The computation holds where one of the values at least is not zero.
  virtual void not_all_zero(const std::vector<scalar>& values) = 0;
  /// The same for a real formula that is too large to multiply out.
  virtual void not_zero(const formula& x) = 0;
  /// 1 or -1, for an x other than zero. Both throw if the answer differs between the values of the
  /// symbols that are looked at.
  virtual int sign_of(const scalar& x) = 0;
  virtual bool is_positive(const scalar& x) = 0;
  /// Have the rational functions grown too large, so that closed forms had better not be
  /// multiplied out?
  virtual bool prefers_formulas() const = 0;
};

/// Makes an observer the current one of this thread, for a scope.
class observed_by {
 public:
  explicit observed_by(observer& watcher);
  observed_by(const observed_by&) = delete;
  observed_by& operator=(const observed_by&) = delete;
  ~observed_by();

 private:
  observer* before_;
  bool was_quiet_;
};

/// A scope whose divisions and zero tests are not reported, because a theorem vouches for them.
class unobserved {
 public:
  unobserved();
  unobserved(const unobserved&) = delete;
  unobserved& operator=(const unobserved&) = delete;
  ~unobserved();

 private:
  bool was_quiet_;
};

/// Null if there is none.
observer* current_observer();
/// Would a report reach an observer?
bool is_observed();

/// These do nothing unless `is_observed`.
void rely_on_one_of(const std::vector<scalar>& values);
inline void rely_on(const scalar& nonzero) { rely_on_one_of({nonzero}); }

/// Unlike `sign(x) > 0`, this does not set apart the values of the symbols at which x vanishes.
bool is_positive(const scalar& x);

/// -1, 0 or 1. With symbols it asks the observer, and throws undecided if there is none.
int sign(const scalar& x);

}  // namespace skewfactor::core
