// Linear equations over exact real numbers.
#pragma once

#include <optional>
#include <vector>

#include "libfactor/scalar/division.h"

namespace skewfactor::core {

/// `point` plus the span of the `directions`. At the last entry of a direction that is not zero,
/// the point and the other directions are zero.
struct affine_space {
  scalar_vector point;
  std::vector<scalar_vector> directions;
};

/// Brings the rows to reduced echelon form, drops the zero rows, and gives the pivot columns.
std::vector<std::size_t> row_reduce(std::vector<scalar_vector>& rows, const search_context& ctx);

/// All x such that the sum of `x[n] * columns[n]` is `target`, or nothing if there is none.
std::optional<affine_space> solve_linear(const std::vector<scalar_vector>& columns,
                                         const scalar_vector& target, const search_context& ctx);

/// The positive number that leaves v with coprime integers; zero if v is.
rational common_content(const scalar_vector& v);
/// The same with the sign of the first entry that is not zero, if that is rational.
rational signed_content(const scalar_vector& v);
/// The positive rational multiple of v whose entries are made of coprime integers. v is not zero.
scalar_vector without_content(scalar_vector v);

}  // namespace skewfactor::core
