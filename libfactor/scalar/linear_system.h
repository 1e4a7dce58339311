// Linear equations over exact real numbers.
#pragma once

#include <optional>
#include <vector>

#include "libfactor/scalar/scalar.h"

namespace skewfactor::core {

using scalar_vector = std::vector<scalar>;

/// `point` plus the span of the independent `directions`.
struct affine_space {
  scalar_vector point;
  std::vector<scalar_vector> directions;
};

/// All x such that the sum of `x[n] * columns[n]` is `target`, or nothing if there is none.
std::optional<affine_space> solve_linear(const std::vector<scalar_vector>& columns,
                                         const scalar_vector& target);

}  // namespace skewfactor::core
