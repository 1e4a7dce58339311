// Algebraic numbers that need not be real, by their minimal polynomials (Calcium's qqbar). They
// serve to read a real number that is written with complex ones.
#pragma once

#include <optional>

#include "libfactor/scalar/real_polynomial.h"

namespace skewfactor::core {

class complex_algebraic {
 public:
  /// For an e that `is_algebraic`. Throws limit_error if a degree exceeds max_norm_degree.
  static complex_algebraic of(const GiNaC::ex& e);

  bool is_real() const { return qqbar_is_real(value_.get()) != 0; }
  real_polynomial minimal_polynomial() const;
  complex_ball enclose(long precision) const;

 private:
  qqbar_value value_;
};

/// Is e a call of `real_part`, `imag_part`, `abs` or `conjugate`?
bool is_complex_part(const GiNaC::ex& e);

/// The angle `turns*Pi + multiple*acos(cosine)`, with rational `turns` and `multiple`.
struct algebraic_angle {
  GiNaC::numeric turns = 0;
  GiNaC::numeric multiple = 0;
  GiNaC::ex cosine = 1;
};

/// The argument of e, if e is the cosine, sine or tangent of such an angle.
std::optional<algebraic_angle> as_algebraic_angle(const GiNaC::ex& e);

}  // namespace skewfactor::core
