#include "libfactor/answer/class_points.h"
#include <array>
#include "libfactor/base/deadline.h"
#include "libfactor/base/limits.h"

namespace skewfactor::core {
namespace {

using triple = std::array<rational, 3>;

rational integer_root(const rational& n) {
  rational root;
  fmpz_sqrt(fmpq_numref(root.get()), fmpq_numref(n.get()));
  return root;
}

long residue_of(const rational& n, unsigned long modulus) {
  return static_cast<long>(fmpz_fdiv_ui(fmpq_numref(n.get()), modulus));
}

/// The x of a prime `p = x^2 + y^2`, by Cornacchia's algorithm.
rational part_of_prime(const rational& p) {
  rational a = p;
  rational b = p - 1;
  fmpz_sqrtmod(fmpq_numref(b.get()), fmpq_numref((p - 1).get()), fmpq_numref(p.get()));
  while (b * b > p) {
    fmpz_mod(fmpq_numref(a.get()), fmpq_numref(a.get()), fmpq_numref(b.get()));
    std::swap(a, b);
  }
  return b;
}

/// One square is taken off until a prime `4*m + 1` is left, or twice such a prime.
std::optional<triple> three_squares(const rational& n) {
  if (residue_of(n, 8) == 7) return std::nullopt;
  for (rational z = integer_root(n); z >= 0; z = z - 1) {
    check_deadline();
    const rational rest = n - z * z;
    const rational p = residue_of(rest, 2) == 0 ? rest / 2 : rest;
    if (rest == 0) return triple{z, 0, 0};
    if (residue_of(p, 4) != 1 || fmpz_is_probabprime(fmpq_numref(p.get())) == 0) continue;
    const rational x = part_of_prime(p);
    const rational y = integer_root(p - x * x);
    if (x * x + y * y == p) return p == rest ? triple{z, x, y} : triple{z, x + y, abs(x - y)};
  }
  return std::nullopt;
}

/// A solution of `weights[0]*x^2 + weights[1]*y^2 + weights[2]*z^2 = n` with small integers y and
/// z.
std::optional<triple> small_solution(const rational& n, const triple& weights) {
  for (long z = 0; z * z <= abs(n); ++z) {
    for (long y = 0; y * y <= abs(n); ++y) {
      const rational rest = (n - weights[2] * z * z - weights[1] * y * y) / weights[0];
      if (const std::optional<scalar> x = sqrt_within(rest, nullptr))
        return triple{x->as_rational(), y, z};
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<exact_element> rational_vector(const rational& size, const algebra_table& algebra) {
  if (size == 0) return std::nullopt;
  const power_split parts = extract_power(abs(size), 2);
  const std::vector<std::size_t>& units = algebra.vector_units();
  const triple weights{-algebra.square(units[0]), -algebra.square(units[1]),
                       -algebra.square(units[2])};
  const bool is_plain = weights == triple{1, 1, 1};
  std::optional<triple> found;
  long below = 0;
  while (!found && (below == 0 || !is_plain) &&
         parts.inside * (below + 1) * (below + 1) <= limits::rational_point_norm) {
    ++below;
    found = small_solution(size.sign() * parts.inside * below * below, weights);
  }
  if (below == 0 && is_plain && size > 0) found = three_squares(parts.inside);
  if (!found) return std::nullopt;
  exact_element vector;
  for (std::size_t n = 0; n < units.size(); ++n)
    vector = vector + scalar(found->at(n)) * exact_element::unit(algebra, units[n]);
  return scalar(parts.outside / std::max(below, 1L)) * vector;
}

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

formula vector_of_parameters(const algebra_table& algebra, std::size_t first) {
  formula vector;
  for (const std::size_t unit : algebra.vector_units())
    vector = vector + formula::parameter(first++) * exact_element::unit(algebra, unit);
  return vector;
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
