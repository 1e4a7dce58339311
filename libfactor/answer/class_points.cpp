#include "libfactor/answer/class_points.h"
#include "libfactor/base/limits.h"

namespace skewfactor::core {
namespace {

/// A small rational vector of that norm, by a search over integer coordinates.
std::optional<exact_element> rational_vector(const rational& size, const algebra_table& algebra) {
  const power_split parts = extract_power(size, 2);
  const rational& inside = parts.inside;
  if (inside > limits::rational_point_norm) return std::nullopt;
  const std::vector<std::size_t>& units = algebra.vector_units();
  const auto weight = [&](std::size_t n) { return -algebra.square(units[n]); };
  for (long z = 0; z * z <= inside.to_long(); ++z) {
    for (long y = 0; y * y <= inside.to_long(); ++y) {
      const rational rest = (inside - weight(2) * z * z - weight(1) * y * y) / weight(0);
      const std::optional<scalar> x = sqrt_within(rest, nullptr);
      if (!x) continue;
      const auto unit = [&](std::size_t n) { return exact_element::unit(algebra, units[n]); };
      return scalar(parts.outside) * (*x * unit(0) + y * unit(1) + z * unit(2));
    }
  }
  return std::nullopt;
}

}  // namespace

formula sqrt_in(const formula& x, number_field& field) {
  const bool fits = x.exact() != nullptr && contains(field.top(), x.exact()->field()) &&
                    2 * degree(field.top()) <= limits::max_norm_degree;
  return fits ? formula(field.sqrt((*x.exact())[0])) : sqrt(x);
}

std::size_t elliptic_unit(const algebra_table& algebra) {
  std::size_t n = 1;
  while (algebra.square(n).sign() >= 0) ++n;
  return n;
}

formula norm_of_parameters(const algebra_table& algebra, std::size_t first) {
  formula size;
  for (const std::size_t unit : algebra.vector_units())
    size = size - scalar(algebra.square(unit)) * held_square(formula::parameter(first++));
  return size;
}

formula vector_of_norm(const formula& size, const algebra_table& algebra, number_field* field) {
  const auto norm_of_unit = [&](std::size_t n) { return scalar(-algebra.square(n)); };
  std::size_t hyperbolic = 0;
  for (const std::size_t n : algebra.vector_units()) {
    if (sign(norm_of_unit(n)) < 0) hyperbolic = n;
    const formula square = size * inverse(norm_of_unit(n));
    if (square.exact() != nullptr && square.exact()->has_symbols()) {
      const auto length = sqrt_within((*square.exact())[0], square.exact()->field());
      if (length) return *length * exact_element::unit(algebra, n);
      continue;
    }
    if (square.exact() == nullptr || sign((*square.exact())[0]) <= 0) continue;
    const formula length = sqrt(square);
    if (length.exact() != nullptr) return length * exact_element::unit(algebra, n);
  }
  const std::size_t elliptic = elliptic_unit(algebra);
  const formula square = size * inverse(norm_of_unit(elliptic));
  if (hyperbolic != 0) {
    const formula ratio = sqrt(formula(-norm_of_unit(elliptic) / norm_of_unit(hyperbolic)));
    return scalar(rational(1, 2)) *
           ((square + 1) * exact_element::unit(algebra, elliptic) +
            (square - 1) * ratio * exact_element::unit(algebra, hyperbolic));
  }
  if (size.exact() != nullptr && (*size.exact())[0].is_rational()) {
    if (const auto found = rational_vector((*size.exact())[0].as_rational(), algebra))
      return *found;
  }
  return (field != nullptr ? sqrt_in(square, *field) : sqrt(square)) *
         exact_element::unit(algebra, elliptic);
}

long small_draws::operator()() {
  const long range = (attempt_ + limits::attempts_per_range - 1) / limits::attempts_per_range;
  if (range == 1 && random_() % 2 == 0) return 0;
  return static_cast<long>(random_() % (2 * range + 1)) - range;
}

exact_element small_draws::vector(const algebra_table& algebra) {
  scalar_vector coordinates(algebra.dimension());
  for (const std::size_t unit : algebra.vector_units()) coordinates[unit] = (*this)();
  return {&algebra, std::move(coordinates)};
}

formula small_draws::turned(const formula& x, const algebra_table& algebra) {
  const long real = (*this)();
  const exact_element turn = real + vector(algebra);
  return try_inverse(turn) ? turn * x * inverse(turn) : x;
}

}  // namespace skewfactor::core
