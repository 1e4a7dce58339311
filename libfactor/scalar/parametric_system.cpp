#include "libfactor/scalar/parametric_system.h"

#include <numeric>
#include <span>

#include "libfactor/scalar/polynomial_gcd.h"

namespace skewfactor::core {
namespace {

real_polynomial column_gcd(std::span<const polynomial_vector> rows, std::size_t column) {
  real_polynomial common;
  for (const polynomial_vector& row : rows) common = gcd(common, row[column]);
  return common;
}

/// Euclid's algorithm, which leaves the column zero in all rows but the first. Its steps can be
/// undone at every value of the parameter, so no solution is gained or lost.
void clear_column(std::span<polynomial_vector> rows, std::size_t column) {
  for (polynomial_vector& row : rows.subspan(1)) {
    while (row[column].degree() >= 0) {
      const real_polynomial times = divide_right(rows[0][column], row[column]).quotient;
      for (std::size_t n = 0; n < row.size(); ++n) rows[0][n] = rows[0][n] - times * row[n];
      std::swap(rows[0], row);
    }
  }
}

/// The vector without a common factor that the echelon rows take to zero, and that is zero outside
/// the pivots and the given column.
polynomial_vector null_vector(const std::vector<polynomial_vector>& rows,
                              const std::vector<std::size_t>& pivots, std::size_t column) {
  polynomial_vector x(rows[0].size());
  x[column] = real_polynomial::constant(1);
  for (std::size_t n = pivots.size(); n-- > 0;) {
    const real_polynomial sum =
        std::inner_product(x.begin(), x.end(), rows[n].begin(), real_polynomial());
    const real_polynomial& pivot = rows[n][pivots[n]];
    const real_polynomial scale = monic(pivot) / gcd(sum, pivot);
    for (real_polynomial& entry : x) entry = entry * scale;
    x[pivots[n]] = -(sum * scale) / pivot;
  }
  return x;
}

}  // namespace

parametric_space solve_parametric(std::vector<polynomial_vector> rows) {
  const std::size_t unknowns = rows[0].size() - 1;
  parametric_space space;
  std::vector<std::size_t> pivots;
  std::span<polynomial_vector> rest(rows);
  for (;; rest = rest.subspan(1)) {
    // The lowest pivot first, which makes the fewest exceptions.
    std::optional<std::size_t> best;
    real_polynomial lowest;
    for (std::size_t column = 0; column < unknowns; ++column) {
      const real_polynomial pivot = column_gcd(rest, column);
      if (pivot.degree() < 0 || (best && pivot.degree() >= lowest.degree())) continue;
      best = column;
      lowest = pivot;
    }
    if (!best) break;
    clear_column(rest, *best);
    pivots.push_back(*best);
    space.exceptions.push_back(lowest);
  }
  if (const real_polynomial obstacle = column_gcd(rest, unknowns); obstacle.degree() >= 0) {
    space.exceptions = {obstacle};
    return space;
  }
  space.point = null_vector(rows, pivots, unknowns);
  space.denominator = space.point.back();
  space.point.pop_back();
  for (real_polynomial& entry : space.point) entry = -entry;
  for (std::size_t column = 0; column < unknowns; ++column) {
    if (std::find(pivots.begin(), pivots.end(), column) != pivots.end()) continue;
    space.free_unknowns.push_back(column);
    space.directions.push_back(null_vector(rows, pivots, column));
    space.directions.back().pop_back();
  }
  return space;
}

}  // namespace skewfactor::core
