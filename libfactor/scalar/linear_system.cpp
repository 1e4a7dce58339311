#include "libfactor/scalar/linear_system.h"

namespace skewfactor::core {

std::optional<affine_space> solve_linear(const std::vector<scalar_vector>& columns,
                                         const scalar_vector& target) {
  const std::size_t width = columns.size();
  std::vector<scalar_vector> rows(target.size());
  for (std::size_t r = 0; r < rows.size(); ++r) {
    for (const scalar_vector& column : columns) rows[r].push_back(column[r]);
    rows[r].push_back(target[r]);
  }

  affine_space space{scalar_vector(width), {}};
  std::vector<std::size_t> pivots;
  for (std::size_t c = 0; c <= width; ++c) {
    const auto next = rows.begin() + static_cast<long>(pivots.size());
    const auto found =
        std::find_if(next, rows.end(), [&](const scalar_vector& row) { return !is_zero(row[c]); });
    if (found == rows.end()) {
      // Column c is a combination of the pivot columns before it.
      scalar_vector& weights = c == width ? space.point : space.directions.emplace_back(width);
      for (std::size_t r = 0; r < pivots.size(); ++r) {
        weights[pivots[r]] = c == width ? rows[r][c] : -rows[r][c];
      }
      if (c < width) weights[c] = 1;
      continue;
    }
    if (c == width) return std::nullopt;
    std::iter_swap(next, found);
    const scalar scale = inverse((*next)[c]);
    for (scalar& entry : *next) entry = entry * scale;
    for (scalar_vector& row : rows) {
      if (&row == &*next || is_zero(row[c])) continue;
      const scalar multiple = row[c];
      for (std::size_t n = c; n <= width; ++n) row[n] = row[n] - multiple * (*next)[n];
    }
    pivots.push_back(c);
  }
  return space;
}

}  // namespace skewfactor::core
