// Algebraic numbers that need not be real, by their minimal polynomials (Calcium's qqbar). They
// serve to read a real number that is written with complex ones.
#pragma once

#include <functional>

#include "libfactor/scalar/root_set.h"

namespace skewfactor::core {

class complex_algebraic {
 public:
  /// Gives the root that a call of `rootof` stands for.
  using root_reader = std::function<root_reference(const GiNaC::ex& call)>;

  /// For an e that `is_algebraic`. Throws limit_error if a degree exceeds
  /// `limits::max_norm_degree`.
  static complex_algebraic of(const GiNaC::ex& e, const root_reader& read);

  bool is_real() const { return qqbar_is_real(value_.get()) != 0; }
  real_polynomial minimal_polynomial() const;
  complex_ball enclose(long precision) const;

 private:
  qqbar_value value_;
};

}  // namespace skewfactor::core
