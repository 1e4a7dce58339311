// Seeded inputs for the benchmarks.
#pragma once

#include <skewfactor/skewfactor.h>

#include <random>
#include <set>

namespace skewfactor::bench {

inline const GiNaC::realsymbol t("t");

/// Monic, with integer coordinates from -9 to 9. Its norm is almost surely irreducible.
inline element random_polynomial(long degree) {
  std::mt19937 engine(1);
  element p(1);
  for (long n = 0; n < degree; ++n) {
    GiNaC::exvector coordinates(4);
    for (GiNaC::ex& c : coordinates) c = static_cast<long>(engine() % 19) - 9;
    p = p * t + element::from_coordinates(algebra(), coordinates);
  }
  return p;
}

/// Linear motion polynomials with different norms, from integers with that many digits.
inline std::vector<element> random_rotations(long count, long digits = 1, unsigned seed = 1) {
  std::mt19937 engine(seed);
  const auto number = [&] {
    GiNaC::ex x = static_cast<long>(engine() % 11) - 5;
    for (long n = 1; n < digits; ++n) x = 10 * x + engine() % 10;
    return x;
  };
  const algebra dual("DH");
  const auto vector = [&] {
    return element::from_coordinates(dual, {0, number(), number(), number()});
  };
  std::vector<element> factors;
  GiNaC::exset norms;
  while (std::ssize(factors) < count) {
    const element axis = vector();
    const element point = vector();
    const element factor =
        t - number() - axis - dual.unit("eps") * (axis * point - point * axis) / 2;
    if (!axis.is_zero() && norms.insert(norm(factor).coordinates()[0]).second)
      factors.push_back(factor);
  }
  return factors;
}

inline element product_of(const std::vector<element>& factors) {
  element p = factors.front().algebra().unit(0);
  for (const element& factor : factors) p *= factor;
  return p;
}

}  // namespace skewfactor::bench
