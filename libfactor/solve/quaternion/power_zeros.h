// The zeros of a polynomial `q(t^k)` over H: each is a root of a zero of q, and has the axis of
// that.
#pragma once

#include "libfactor/solve/step/spectrum.h"

namespace skewfactor::core {

class power_zeros {
 public:
  /// p has no real factor and no symbols, and lies in `field`.
  power_zeros(const polynomial& p, const tower& field);

  /// The right zero in the class of a root. Nothing if that has no simpler form than the step
  /// gives.
  std::optional<formula> operator()(const quadratic& m) const;

 private:
  struct outer_zero {
    quadratic m;
    /// Of norm 1.
    formula axis;
  };

  long step_;
  std::vector<outer_zero> outer_;
};

}  // namespace skewfactor::core
