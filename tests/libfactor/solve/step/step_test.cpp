#include "libfactor/solve/step/step.h"

#include <gtest/gtest.h>

#include <random>

#include "libfactor/formula/flip.h"
#include "libfactor/solve/step/class_zeros.h"

namespace skewfactor::core {
namespace {

class one_step : public testing::TestWithParam<std::string> {
 protected:
  /// The h of a factor `t - h` with a real norm. Over H and DH, other real parts give other
  /// classes.
  exact_element rotation(const rational& real_part) {
    const auto vector = [&] {
      exact_element sum;
      for (const std::size_t n : table.vector_units())
        sum = sum + static_cast<long>(1 + random() % 5) * exact_element::unit(table, n);
      return sum;
    };
    const exact_element axis = vector();
    const exact_element point = table.dual_unit() ? eps_of(table) * vector() : 0;
    return scalar(real_part) + axis + axis * point - point * axis;
  }

  const algebra_table& table = algebra_table::named(GetParam());
  std::minstd_rand random;
};

TEST_P(one_step, finds_the_right_factor_in_each_kind_of_number) {
  polynomial p = polynomial::constant(1);
  for (long n = 1; n <= 6; ++n) {
    const exact_element h = rotation(rational(n, 3));
    p = p * polynomial::with_zero(h);
    const real_polynomial m = coordinate(norm(polynomial::with_zero(h)), 0);
    EXPECT_TRUE(generic_zero(p, m, {}) == h) << n;

    const quadratic closed(-m[1], m[0]);
    EXPECT_TRUE(*generic_zero(reduce(to_closed(p), closed), closed, {}).exact() == h) << n;

    integer scale = 1;
    std::vector<integer_element> whole;
    whole.reserve(p.coefficients().size());
    for (const exact_element& c : p.coefficients()) clear_denominators_of(c, scale);
    for (const exact_element& c : p.coefficients())
      whole.push_back(whole_multiple(table, c, scale));
    const integer_quadratic scaled{9, whole_multiple(m[1].as_rational(), 9),
                                   whole_multiple(m[0].as_rational(), 9)};
    EXPECT_TRUE(to_exact(right_zero(reduce(whole, scaled), {})) == h) << n;
  }
}

TEST_P(one_step, a_flip_keeps_the_product_and_exchanges_the_classes) {
  for (long n = 1; n <= 6; ++n) {
    const exact_element h1 = rotation(n);
    const exact_element h2 = rotation(-n);
    const auto [k1, k2] = flip(h1, h2, {});
    EXPECT_TRUE(k1 + k2 == h1 + h2 && k1 * k2 == h1 * h2) << n;
    EXPECT_TRUE(k2[0] == h1[0] && norm(k2) == norm(h1)) << n;
    EXPECT_TRUE(left_of(k2, h2, {}) == k1) << n;
    EXPECT_TRUE(*flip(formula(h1), formula(h2), {}, formula(2 * n)).second.exact() == k2) << n;
  }
}

INSTANTIATE_TEST_SUITE_P(algebras, one_step, testing::Values("H", "DH"));

}  // namespace
}  // namespace skewfactor::core
