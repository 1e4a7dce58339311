// A real number field that grows as roots are taken in it.
#pragma once

#include <map>
#include <optional>

#include "libfactor/scalar/factoring.h"
#include "libfactor/scalar/root_set.h"

namespace skewfactor::core {

/// Every argument must lie in the field as it is at the call. A root that is already there does
/// not extend it, so each number keeps one form. Copies grow apart.
class number_field {
 public:
  number_field() = default;
  /// The signs and divisions that roots take go to the context.
  explicit number_field(tower top, search_context ctx = {})
      : top_(std::move(top)), ctx_(std::move(ctx)) {}

  const tower& top() const { return top_; }
  const search_context& context() const { return ctx_; }

  /// The square root of an x that is not negative, denested where that is possible.
  scalar sqrt(const scalar& x);
  /// The same up to its sign, for an x that is known to be positive. It needs no case distinction.
  scalar either_sqrt(const scalar& x);
  /// The real n-th root; x may be negative if n is odd.
  scalar root(const scalar& x, long n);
  /// The real root of a monic squarefree p that `known_as` describes.
  scalar adjoin(const real_polynomial& p, const generator::description& known_as);
  /// A real root of a polynomial over this field, written with `rootof`.
  scalar adjoin(const root_reference& root);

 private:
  scalar extend(const real_polynomial& relation, const generator::description& known_as);
  scalar extend_by_sqrt(const scalar& x);

  tower top_;
  search_context ctx_;
};

/// The distinct real roots of a p of degree 0, 1 or 2.
std::vector<scalar> real_roots(const real_polynomial& p, number_field& field);

}  // namespace skewfactor::core
