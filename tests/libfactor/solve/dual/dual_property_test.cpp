// Planted factorizations and zeros over dual quaternions.
#include "tests/support/planting.h"

namespace skewfactor::test {
namespace {

GiNaC::exvector primal_norms(const std::vector<element>& factors) {
  GiNaC::exvector order;
  for (const element& factor : factors) order.push_back(norm(factor).coordinates()[0]);
  return order;
}

/// The answer for a product must be complete, and so hold the factors.
void check_planted(const std::vector<element>& factors, factor_kind kind) {
  const element p = product(factors);
  const auto set = factorizations(p, t, {.order = primal_norms(factors), .factors = kind});
  EXPECT_NE(set.status(), status::none) << p;
  EXPECT_NE(set.status(), status::partial) << p;
  int left = 12;
  for (const factorization& f : set) {
    EXPECT_TRUE(multiplies_back(f, p));
    EXPECT_TRUE(kind == factor_kind::any || has_motion_factors(f)) << p;
    if (--left == 0) break;
  }
  EXPECT_TRUE(holds(set, factors)) << p << " misses " << testing::PrintToString(factors);
}

TEST(dual_property, short_motions_have_their_planted_factors) {
  draws draw("DH", 21);
  for (long round = 0; round < rounds(150); ++round) {
    check_planted(dual_factors(draw, 2 + static_cast<int>(round % 3), true), factor_kind::motion);
  }
}

TEST(dual_property, long_motions_have_their_planted_factors) {
  draws draw("DH", 22);
  for (long round = 0; round < rounds(12); ++round) {
    const std::vector<element> factors = dual_factors(draw, 5 + static_cast<int>(round % 4), true);
    check_planted(factors, factor_kind::motion);
    EXPECT_FALSE(factorizations(product(factors), t).empty()) << product(factors);
  }
}

TEST(dual_property, planted_factors_with_dual_norms_are_found) {
  draws draw("DH", 23);
  for (long round = 0; round < rounds(150); ++round) {
    check_planted(dual_factors(draw, 2 + static_cast<int>(round % 3), false), factor_kind::any);
  }
}

TEST(dual_property, dual_split_products_are_found) {
  draws draw("DS", 24);
  for (long round = 0; round < rounds(100); ++round) {
    const bool real_norms = round % 4 < 2;
    check_planted(dual_factors(draw, 2 + static_cast<int>(round % 2), real_norms),
                  real_norms ? factor_kind::motion : factor_kind::any);
  }
}

TEST(dual_property, planted_zeros_are_found) {
  for (const char* name : {"DH", "DS"}) {
    draws draw(name, 25);
    for (long round = 0; round < rounds(80); ++round) {
      const std::vector<element> factors =
          dual_factors(draw, 2 + static_cast<int>(round % 3), round % 5 == 0);
      const side where = round % 2 == 0 ? side::left : side::right;
      const element scale = round % 7 == 0 ? draw.constant(1) : factors[0].algebra().unit(0);
      const element p = where == side::left ? product(factors) * scale : scale * product(factors);
      const auto set = zeros(p, t, where);
      for (const zero& z : set) EXPECT_TRUE(is_zero_of(z, p, where));
      EXPECT_NE(set.status(), status::partial) << p;
      EXPECT_TRUE(holds(set, t - (where == side::left ? factors.front() : factors.back()))) << p;
    }
  }
}

// Curvilinear translations between rotations rarely factor as they are.
TEST(dual_property, cofactors_work_for_bounded_motions) {
  draws draw("DH", 26);
  int helped = 0;
  for (long round = 0; round < rounds(40); ++round) {
    const GiNaC::ex c = round % 3 == 0   ? number("(t^2+1)^2")
                        : round % 3 == 1 ? number("t^2+1")
                                         : number("(t^2+1)*(t^2+t+1)");
    const element path = draw.monic(c.degree(t) - 1, 1);
    const element translation = c + draw.home.unit("eps") * (path - conjugate(path));
    const std::vector<element> ends = dual_factors(draw, 3, true);
    const element p = round % 2 == 0 ? translation : ends[0] * ends[1] * translation * ends[2];
    if (!classify_motion(p, t).is_bounded) continue;
    const int most = real_factor(p * draw.home.unit("eps"), t).degree(t);
    for (const cofactor_kind kind : {cofactor_kind::real, cofactor_kind::quaternion}) {
      const factorization f = *factorizations(p, t, {.cofactor = kind}).begin();
      EXPECT_TRUE(multiplies_back(f, p));
      EXPECT_TRUE(has_motion_factors(f)) << p;
      const element cofactor = f.evalf().cofactor();
      EXPECT_LE(cofactor.degree(t),
                round % 2 == 0 && kind == cofactor_kind::quaternion ? most / 2 : most)
          << p;
      EXPECT_TRUE(
          std::all_of(cofactor.coordinates().begin() + (kind == cofactor_kind::real ? 1 : 4),
                      cofactor.coordinates().end(), [](const GiNaC::ex& x) { return x.is_zero(); }))
          << p;
      EXPECT_EQ(cofactor.degree(t) > 0, factorizations(p, t).status() == status::none) << p;
      helped += static_cast<int>(cofactor.degree(t) > 0);
    }
  }
  EXPECT_GT(helped, 30);
}

}  // namespace
}  // namespace skewfactor::test
