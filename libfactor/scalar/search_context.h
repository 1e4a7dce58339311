// What a computation with symbols relies on.
//
// A search runs on rational functions as it does on numbers. Its answer holds at those values of
// the symbols at which each of its decisions comes out the same. So it reports them to its context:
// every division, every test that finds a value other than zero, and every sign.
#pragma once

#include <skewfactor/errors.h>
#include <memory>
#include "libfactor/scalar/scalar.h"
#include "libfactor/scalar/theorem.h"

namespace skewfactor::core {

/// The signs that the observer gave contradict each other, so no values of the symbols have them.
class no_such_values : public error {
 public:
  no_such_values() : error("no values of the symbols have these signs") {}
};

/// Keeps the reports of a search, and knows the values of the symbols that it is about.
class observer {
 public:
  virtual ~observer() = default;
  /// The computation holds where one of the values at least is not zero.
  virtual void not_all_zero(const scalar_vector& values) = 0;
  /// 1 or -1, for an x other than zero. Both throw if the answer differs between the values of the
  /// symbols that are looked at.
  virtual int sign_of(const scalar& x) = 0;
  virtual bool is_positive(const scalar& x) = 0;
};

class search_context {
 public:
  /// For numbers. A report about symbols has nowhere to go, and throws std::logic_error.
  search_context() = default;
  /// The theorem makes reports needless.
  search_context(theorem /*why*/) : is_exempt_(true) {}
  explicit search_context(std::shared_ptr<observer> watcher) : watcher_(std::move(watcher)) {}

  bool is_exempt() const { return is_exempt_; }
  /// Null unless the search is one case among the values of the symbols.
  observer* watcher() const { return watcher_.get(); }

  void rely_on_one_of(const scalar_vector& values) const;
  void rely_on(const scalar& nonzero) const { rely_on_one_of({nonzero}); }

 private:
  std::shared_ptr<observer> watcher_;
  bool is_exempt_ = false;
};

/// -1, 0 or 1. Throws undecided if x has free symbols and the context no observer.
int sign(const scalar& x, const search_context& ctx = {});
/// Unlike `sign(x) > 0`, this does not set apart the values of the symbols at which x vanishes.
bool is_positive(const scalar& x, const search_context& ctx);

}  // namespace skewfactor::core
