// Soundness and completeness on small coefficients, where coincidences and zero divisors abound.
#include "tests/support/planting.h"

namespace skewfactor::test {
namespace {

class property : public testing::TestWithParam<std::string> {
 protected:
  draws draw{GetParam(), 11};

  /// All 81 elements with coordinates -1, 0 and 1.
  std::vector<element> small_elements() const {
    std::vector<element> all;
    all.reserve(81);
    for (int n = 0; n < 81; ++n) {
      all.push_back(element::from_coordinates(
          draw.home, {n % 3 - 1, n / 3 % 3 - 1, n / 9 % 3 - 1, n / 27 - 1}));
    }
    return all;
  }
};

TEST_P(property, planted_factorizations_are_found) {
  for (int round = 0; round < 60; ++round) {
    const std::vector<element> factors = coinciding_factors(draw, 2 + round % 3);
    const element p = product(factors);
    GiNaC::exvector order(factors.size());
    std::transform(factors.begin(), factors.end(), order.begin(),
                   [](const element& f) { return norm(f); });
    EXPECT_TRUE(holds(factorizations(p, t, {.order = order}), factors)) << p;
    const auto set = factorizations(p, t);
    EXPECT_NE(set.status(), status::partial) << p;
    if (factors.size() < 4) {
      EXPECT_TRUE(holds(set, factors)) << p;
    }
  }
}

TEST_P(property, results_multiply_back) {
  for (int round = 0; round < 60; ++round) {
    const int degree = 2 + round % 2;
    const element p = round % 4 < 2
                          ? product(coinciding_factors(draw, degree))
                          : draw.constant(1) * GiNaC::pow(t, degree) + draw.monic(degree - 1, 1);
    int left = 8;
    for (const factorization& f : factorizations(p, t)) {
      ASSERT_TRUE(multiplies_back(f, p));
      if (--left == 0) break;
    }
  }
}

TEST_P(property, zeros_agree_with_a_search_of_small_elements) {
  const std::vector<element> candidates = small_elements();
  int hits = 0;
  for (int round = 0; round < 40; ++round) {
    const element p =
        draw.constant(1) *
        (round % 4 == 0 ? draw.monic(2, 1) : product(coinciding_factors(draw, 2 + round % 2)));
    const side where = round % 3 == 0 ? side::left : side::right;
    const auto set = zeros(p, t, where);
    EXPECT_NE(set.status(), status::partial) << p;
    for (const zero& z : set) ASSERT_TRUE(is_zero_of(z, p, where));
    for (const element& h : candidates) {
      if ((where == side::left ? evaluate_left(p, t, h) : evaluate_right(p, t, h)) != 0) continue;
      EXPECT_TRUE(holds(set, h)) << p << " at " << h;
      ++hits;
    }
  }
  EXPECT_GT(hits, 25);
}

INSTANTIATE_TEST_SUITE_P(algebras, property,
                         testing::Values("H", "S", "nectarines", "conectarines", "Q(-2,-3)",
                                         "Q(2,-3)"));

}  // namespace
}  // namespace skewfactor::test
