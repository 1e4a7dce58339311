// Left zeros, as the conjugates of the right zeros of the conjugate polynomial.
#pragma once

#include <map>

#include "libfactor/answer/solution_set.h"

namespace skewfactor::core {

/// The conjugate, taken inside the names. So twice gives the coefficients as they were written.
class mirror {
 public:
  formula operator()(const formula& x);

 private:
  formula image_of(const formula& x) const;

  /// Each original, which keeps its address in use, and its image.
  std::map<const formula_node*, std::pair<formula, formula>> images_;
};

/// For the right zeros of a polynomial whose coefficients went through a `mirror`.
void take_to_the_left(answer& zeros);

}  // namespace skewfactor::core
