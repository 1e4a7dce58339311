#include "libfactor/scalar/linear_system.h"

#include "libfactor/scalar/multivariate.h"

namespace skewfactor::core {

std::vector<std::size_t> row_reduce(std::vector<scalar_vector>& rows, const search_context& ctx) {
  std::vector<std::size_t> pivots;
  for (std::size_t c = 0; pivots.size() < rows.size() && c < rows[0].size(); ++c) {
    const auto next = rows.begin() + static_cast<long>(pivots.size());
    // A pivot with symbols leaves a condition, so it is the last choice.
    const auto cost = [&](const scalar_vector& row) {
      return std::pair(is_zero(row[c]), row[c].has_symbols() ? length(row[c]) : 0);
    };
    const auto found = std::min_element(
        next, rows.end(), [&](const auto& a, const auto& b) { return cost(a) < cost(b); });
    if (is_zero((*found)[c])) continue;
    std::iter_swap(next, found);
    const scalar scale = inverse((*next)[c], ctx);
    for (scalar& entry : *next) entry = entry * scale;
    for (scalar_vector& row : rows) {
      if (&row == &*next || is_zero(row[c])) continue;
      const scalar multiple = row[c];
      for (std::size_t n = c; n < row.size(); ++n) {
        if (!is_zero((*next)[n])) row[n] = row[n] - multiple * (*next)[n];
      }
    }
    pivots.push_back(c);
  }
  rows.resize(pivots.size());
  return pivots;
}

std::optional<affine_space> solve_linear(const std::vector<scalar_vector>& columns,
                                         const scalar_vector& target, const search_context& ctx) {
  const std::size_t width = columns.size();
  std::vector<scalar_vector> rows(target.size());
  for (std::size_t r = 0; r < rows.size(); ++r) {
    for (const scalar_vector& column : columns) rows[r].push_back(column[r]);
    rows[r].push_back(target[r]);
  }
  const std::vector<std::size_t> pivots = row_reduce(rows, ctx);
  if (!pivots.empty() && pivots.back() == width) return std::nullopt;

  affine_space space{scalar_vector(width), {}};
  for (std::size_t r = 0; r < pivots.size(); ++r) space.point[pivots[r]] = rows[r][width];
  for (std::size_t c = 0; c < width; ++c) {
    if (std::binary_search(pivots.begin(), pivots.end(), c)) continue;
    scalar_vector& direction = space.directions.emplace_back(width);
    for (std::size_t r = 0; r < pivots.size(); ++r) direction[pivots[r]] = -rows[r][c];
    direction[c] = 1;
  }
  return space;
}

rational common_content(const scalar_vector& v) {
  rational size;
  for (const scalar& c : v) size = gcd(size, content(c));
  return size;
}

rational signed_content(const scalar_vector& v) {
  const auto first = std::find_if(v.begin(), v.end(), [](const scalar& c) { return !is_zero(c); });
  const bool is_negative = first != v.end() && first->is_rational() && sign(*first) < 0;
  return is_negative ? -common_content(v) : common_content(v);
}

scalar_vector without_content(scalar_vector v) {
  const rational size = common_content(v);
  for (scalar& c : v) c = c / size;
  return v;
}

}  // namespace skewfactor::core
