#include "libfactor/solve/blocks/open_element.h"

namespace skewfactor::core {

bool is_zero(const open_element& x) {
  return std::all_of(x.coordinates.begin(), x.coordinates.end(),
                     [](const sparse_polynomial& c) { return is_zero(c); });
}

open_element operator+(open_element x, const open_element& y) {
  x.coordinates.resize(std::max(x.coordinates.size(), y.coordinates.size()));
  for (std::size_t n = 0; n < y.coordinates.size(); ++n)
    x.coordinates[n] = std::move(x.coordinates[n]) + y.coordinates[n];
  return {common_algebra(x.algebra, y.algebra), std::move(x.coordinates)};
}

open_element operator-(open_element x) {
  for (sparse_polynomial& c : x.coordinates) c = -c;
  return x;
}

open_element operator*(const open_element& x, const open_element& y) {
  const algebra_table* algebra = common_algebra(x.algebra, y.algebra);
  if (is_zero(x) || is_zero(y)) return {};
  if (algebra == nullptr) return {nullptr, {x.coordinates[0] * y.coordinates[0]}};
  return {algebra, multiply(
                       *algebra, x.coordinates, y.coordinates,
                       [](const sparse_polynomial& c) { return is_zero(c); },
                       [](sparse_polynomial& sum, const rational& weight, const auto& a,
                          const auto& b) { sum.add_product(a * scalar(weight), b); })};
}

}  // namespace skewfactor::core
