#include "tests/support/support.h"

namespace skewfactor::test {
namespace {

element dual(const std::string& input) { return read(input, "DH"); }
const factor_options any_factors{.factors = factor_kind::any};
const factor_options real_cofactor{.cofactor = cofactor_kind::real};
const factor_options quaternion_cofactor{.cofactor = cofactor_kind::quaternion};

testing::AssertionResult all_multiply_back(const element& p, const factor_options& options = {}) {
  int left = 8;
  for (const factorization& f : factorizations(p, t, options)) {
    if (auto right = multiplies_back(f, p); !right) return right;
    if (--left == 0) break;
  }
  return left < 8 ? testing::AssertionSuccess()
                  : testing::AssertionFailure() << "no result for " << p;
}

TEST(motion, generic_ones_have_one_factorization_for_each_order) {
  const std::vector<std::pair<std::string, long>> cases{
      {"t^2+(-i-k)*t+(1+i-k)+eps*((j+2*k)*t+(2-2*i+j))", 2},
      {"(t-i-eps*j)*(t-j-eps*k)", 1},
      {"(t-1-eps*i)*(t-j)*(t-2*k+eps*i)", 6},
      {"(2+j+eps*i)*(t-i-eps*j)*(t-2*k)", 2},
      {"(1+eps*i)*(t^2+(1+2*i+3*j)*t+2+j+5*k)*(1-eps*i)", 2},
      {"(t^3+2*k*t^2+i*t+1+j)*(t-3*i-eps*j)", 24},
      {"(1+eps*i*t)*(t-j)", 2}};
  for (const auto& [p, count] : cases) {
    EXPECT_EQ(factorizations(dual(p), t).count(), count) << p;
    EXPECT_TRUE(all_multiply_back(dual(p)));
    EXPECT_TRUE(factorizations(dual(p), t).begin()->verify(dual(p))) << p;
    EXPECT_FALSE(factorizations(dual(p), t).begin()->verify(dual(p + "+eps*k/10^50"))) << p;
  }
}

TEST(motion, the_circular_translation_has_a_plane_of_factorizations) {
  const element p = dual("t^2+1-eps*(j*t-i)");
  const auto set = factorizations(p, t);
  EXPECT_EQ(set.status(), status::infinite);
  ASSERT_EQ(listed(set).size(), 1U);
  EXPECT_EQ(set.begin()->parameters().nops(), 2U);
  EXPECT_TRUE(set.begin()->verify(p));
  EXPECT_TRUE(holds(set, read_all({"t+k+eps*(2*i+4*j)", "t-k-eps*(2*i+5*j)"}, "DH")));
  EXPECT_FALSE(holds(set, read_all({"t+k+eps*(2*i+4*j)", "t-k-eps*(2*i+4*j)"}, "DH")));
}

TEST(motion, an_early_parameter_can_pick_a_later_axis) {
  // The pair in the middle is hidden from both ends.
  const auto factors = read_all({"t-i-eps*k", "t-j-eps*i", "t+j+eps*k", "t-i-eps*j"}, "DH");
  const auto set = factorizations(product(factors), t);
  EXPECT_EQ(set.status(), status::infinite);
  EXPECT_TRUE(holds(set, factors));
  EXPECT_TRUE(all_multiply_back(product(factors)));
}

TEST(motion, none_has_a_reason) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"t^2+1+eps*i", "modulo t^2 + 1, the primal part vanishes"},
      {"(t^2+1)*(t-k)-eps*k*(t+2)*(t-k)", "would have to hold this quadratic once"},
      {"(t^2+1)*((t^2+1)^2+eps*i)", "2 times, and holds it once"},
      {"t^2+eps*i", "no cofactor changes that"},
      {"t^2+eps", "no cofactor changes that"},
      {"(t-i)*(t-j)+eps", "no product of quadratics over the dual numbers"}};
  for (const auto& [p, reason] : cases) {
    EXPECT_EQ(factorizations(dual(p), t).status(), status::none) << p;
    EXPECT_TRUE(mentions(factorizations(dual(p), t).reason(), reason));
  }
}

TEST(motion, several_opposite_pairs_are_complete) {
  const std::vector<std::vector<std::string>> cases{
      {"t-i-eps*j", "t-k-eps*i", "t+k+eps*i", "t+i-eps*k", "t-j"},
      {"t-j-eps*i", "t-k+eps*j", "t-i", "t+i", "t+k-eps*j", "t+j+eps*i"},
      {"t-i", "t+i-eps*j", "t-i-eps*k", "t+i", "t-2*j", "t-i+eps*j"}};
  for (const std::vector<std::string>& texts : cases) {
    const std::vector<element> factors = read_all(texts, "DH");
    const auto set = factorizations(product(factors), t);
    EXPECT_EQ(set.status(), status::infinite) << product(factors);
    EXPECT_TRUE(holds(set, factors)) << product(factors);
    EXPECT_TRUE(multiplies_back(*set.begin(), product(factors)) &&
                has_motion_factors(*set.begin()));
    EXPECT_EQ(set.begin()->motions().size(), factors.size());
  }
}

TEST(motion, a_quadratic_in_a_large_field_is_no_limit) {
  // The octic divides the primal part once, and is the norm of further factors too.
  const element a = dual("t^4+i*t^3+j*t+2+k");
  const element p =
      conjugate(a) * dual("1+eps*j") * a * dual("1+eps*k") * dual("t^4+i*t^3+j*t+2+k");
  const auto set = factorizations(p, t);
  EXPECT_EQ(set.status(), status::infinite);
  EXPECT_TRUE(set.begin()->verify(p));
}

TEST(motion, any_factors_need_those_of_the_motion_part) {
  const auto set = factorizations(dual("(t^2+1)^2+eps*i"), t, {.factors = factor_kind::any});
  EXPECT_EQ(set.status(), status::none);
  EXPECT_TRUE(mentions(set.reason(), "the norm of the dual part does not"));
}

TEST(motion, translations_at_a_multiple_root_are_free) {
  const auto factors = read_all({"t-1-eps*i", "t-j", "t-1+eps*(j+k)", "t-1"}, "DH");
  EXPECT_TRUE(holds(factorizations(product(factors), t), factors));
  EXPECT_TRUE(all_multiply_back(dual("(t^2-2)^2+eps*i*(t^2-2)*(t+1)")));
}

TEST(cofactor, has_the_least_degree) {
  const std::vector<std::tuple<std::string, int, int>> cases{{"t^2+1+eps*i", 2, 1},
                                                             {"t^2+1-eps*(j*t-i)", 0, 0},
                                                             {"(t^2+1)^2+eps*i", 4, 2},
                                                             {"(t^2+1)^2+eps*(i*t+j)", 2, 1},
                                                             {"(t-2-eps*j)*(t^2+1+eps*i)", 2, 1},
                                                             {"t^2+7+eps*(i*t+2*j)", 2, 1},
                                                             {"t^3-2+eps*(i*t+j)", 2, 1},
                                                             {"t^4+t+1+eps*(i*t+j)", 4, 2},
                                                             {"t^8+t+3+eps*(i*t^3+j*t+k)", 8, 4}};
  for (const auto& [input, real, quaternion] : cases) {
    const element p = dual(input);
    for (const factor_options& options : {real_cofactor, quaternion_cofactor}) {
      const factorization f = *factorizations(p, t, options).begin();
      EXPECT_EQ(f.evalf().cofactor().degree(t),
                options.cofactor == cofactor_kind::real ? real : quaternion)
          << input;
      EXPECT_TRUE(multiplies_back(f, p));
      EXPECT_TRUE(has_motion_factors(f));
    }
  }
}

TEST(cofactor, cannot_help_at_a_double_real_root) {
  for (const factor_options& options : {real_cofactor, quaternion_cofactor}) {
    EXPECT_EQ(factorizations(dual("t^2+eps*i"), t, options).status(), status::none);
  }
}

TEST(any_factors, include_vertical_darboux_motions) {
  const auto set = factorizations(dual("t^2+1+eps*i"), t, any_factors);
  EXPECT_EQ(set.status(), status::infinite);
  EXPECT_TRUE(holds(set, read_all({"t+i+eps*(2*j+3*k-1/2)", "t-i-eps*(2*j+3*k-1/2)"}, "DH")));
  EXPECT_TRUE(holds(set, read_all({"t-i+eps*(j+1/2)", "t+i-eps*(j+1/2)"}, "DH")));
  EXPECT_EQ(set.begin()->motions()[0].kind, motion_kind::vertical_darboux);
}

TEST(any_factors, decompose_the_darboux_motion) {
  const element p = dual("(t^2+1)*(t-k)-eps*k*(t+2)*(t-k)");
  EXPECT_EQ(factorizations(p, t, any_factors).status(), status::infinite);
  EXPECT_TRUE(all_multiply_back(p, any_factors));
}

TEST(any_factors, work_over_large_fields) {
  for (const char* p :
       {"t^2+1+eps*(i*t+2*j+k*t+k)", "t^3+i*t+j+2+eps*(t+k)", "t^6+t+3+eps*(i*t+j+1)"}) {
    EXPECT_TRUE(all_multiply_back(dual(p), any_factors));
  }
  EXPECT_TRUE(all_multiply_back(read("t^3+i*t+j+2+eps*(t+k)", "DS")));
}

TEST(any_factors, are_not_motion_factors) {
  const auto ask = [] { factorizations(dual("t^2+eps"), t, {.factors = factor_kind::motion}); };
  EXPECT_EQ(message_of(ask),
            "t^2 + eps is not a motion: its norm has the dual part 2*t^2; try --factors any");
}

TEST(dual_zeros, are_lifted_from_the_primal_part) {
  EXPECT_EQ(zeros(dual("t^3+i*t+j+2+eps*(t+k)"), t).count(), 3);
  EXPECT_EQ(zeros(dual("t^2+eps"), t).status(), status::none);
  EXPECT_TRUE(holds(zeros(dual("t^2"), t), dual("eps*(3+i)")));
  EXPECT_TRUE(holds(zeros(dual("t^2+1"), t, side::left), dual("i+eps*(j-k)")));
  EXPECT_FALSE(holds(zeros(dual("t^2+1"), t), dual("i+eps*i")));
  EXPECT_TRUE(holds(zeros(dual("eps*(t^2+1)"), t), dual("i+eps*i")));
  for (const char* p : {"t^2-1", "(t-2)*(t-j-eps*i)*(t-2*i)", "(t^2+1)*(t-i-eps*j)"}) {
    EXPECT_EQ(zeros(read(p, "DS"), t).status(), status::infinite) << p;
  }
  EXPECT_TRUE(holds(zeros(read("(t-2)*(t-j)", "DS"), t), read("1/2+3/2*j+(5+7*eps)*(i+k)", "DS")));
  for (const char* name : {"DH", "DS"}) {
    for (const char* input : {"t^3+i*t+j+2+eps*(t+k)", "(t^3+i*t+j+2)^2", "t^3-2+eps*(i*t+j)",
                              "t^2-3+eps*(j*t+sqrt(2)*k)"}) {
      const element p = read(input, name);
      for (const zero& z : zeros(p, t)) EXPECT_TRUE(is_zero_of(z, p, side::right)) << name;
    }
  }
}

TEST(dual_split, has_as_many_factorizations_as_its_primal_part) {
  EXPECT_EQ(factorizations(read("(t-2*i-eps*j)*(t-1-3*i-j-eps*k)", "DS"), t).count(), 2);
  EXPECT_EQ(factorizations(read("t^2+i+j+eps*k", "DS"), t).status(), status::none);
  EXPECT_TRUE(all_multiply_back(read("t^2+i+j", "DS"), real_cofactor));
}

}  // namespace
}  // namespace skewfactor::test
