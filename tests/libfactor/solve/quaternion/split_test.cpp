#include <set>

#include "tests/support/planting.h"
#include "tests/support/support.h"

namespace skewfactor::test {
namespace {

element split(const std::string& input) { return read(input, "S"); }
const factor_options with_cofactor{.cofactor = cofactor_kind::real};

TEST(split, null_remainders_are_no_obstacle) {
  const auto set = factorizations(split("t^2-(i+j)*t-k"), t);
  EXPECT_TRUE(holds(set, read_all({"t-j", "t-i"}, "S")));
  EXPECT_EQ(set.count(), 1);
}

TEST(split, pairs_of_real_roots_are_classes) {
  EXPECT_EQ(factorizations(split("(t-1-j)*(t-1-2*i)"), t).count(), 2);
  EXPECT_EQ(factorizations(read("t^2-(2+2*e12+e13)*t+2*e12+e13+2*e23+1", "Cl+(1,2,0)"), t).count(),
            6);
}

TEST(split, none_comes_with_the_failing_remainders) {
  const auto set = factorizations(split("t^2+i+j"), t);
  EXPECT_EQ(set.status(), status::none);
  EXPECT_EQ(set.count(), 0);
  EXPECT_TRUE(
      mentions(set.reason(), "modulo t^2, the remainder i + j is a point of the null quadric"));
}

TEST(split, remainders_are_classified) {
  const element p = split("(t-j)*(t-i)");
  EXPECT_EQ(classify_remainder(p, t * t + 1, t), remainder_kind::right_ruling);
  EXPECT_EQ(classify_remainder(conjugate(p), t * t + 1, t), remainder_kind::left_ruling);
  EXPECT_EQ(classify_remainder(split("(t-j)*(t-2*i)"), t * t + 4, t), remainder_kind::generic);
  EXPECT_EQ(classify_remainder(split("t^2+i+j"), t * t, t), remainder_kind::null_point);
  EXPECT_EQ(classify_remainder(p * (t * t - 3), 2 * t * t - 6, t), remainder_kind::zero);
  EXPECT_THROW(classify_remainder(p, t * t + 2, t), input_error);
}

TEST(split, a_real_factor_can_make_a_polynomial_factor) {
  const element p = split("(t^2+i+j)*(t^2+1)");
  EXPECT_EQ(factorizations(p, t).status(), status::infinite);
  for (const factorization& f : factorizations(p, t)) EXPECT_TRUE(multiplies_back(f, p));
}

TEST(split, a_leading_zero_divisor_is_reparametrized) {
  const element p = split("((1+j)*t+i)*(t-2*i)");
  const auto set = factorizations(p, t);
  EXPECT_EQ(set.status(), status::finite);
  for (const factorization& f : set) {
    EXPECT_TRUE(multiplies_back(f, p));
    EXPECT_TRUE(f.contains(f.factors()));
  }
}

TEST(split, a_vanishing_norm_leaves_its_constant_between_the_factors) {
  for (const char* name : {"S", "conectarines", "Q(-1,4)"}) {
    draws draw(name, 5);
    const element z = read(name[0] == 'Q' ? "2+j" : "1+j", name);
    int planted = 0;
    for (int round = 0; round < 40; ++round) {
      std::vector<element> factors = coinciding_factors(draw, draw.integer(2, 3));
      const int place = draw.integer(-1, static_cast<int>(factors.size()) - 1);
      if (place >= 0) factors[place] = factors[place] * z;
      const element p = place < 0 ? z * product(factors) : product(factors);
      const auto set = factorizations(p, t);
      EXPECT_EQ(set.status(), status::infinite) << p;
      EXPECT_TRUE(holds(set, factors)) << name << testing::PrintToString(factors);
      for (const factorization& f : set) EXPECT_TRUE(multiplies_back(f, p));
      planted += listed(set).size() > 1 ? 1 : 0;
    }
    EXPECT_GT(planted, 4) << name;
  }
  EXPECT_EQ(factorizations(split("(t-i)*(1+j)"), t).count(), 1);
  EXPECT_TRUE(mentions(run({"factor", "--algebra", "S", "(1+k)*(t^2+i*t+j)"}).out,
                       "the leading coefficient in any place"));
  EXPECT_THROW(factorizations(split("(1+j)*(t-i)"), t, {.order = {t * t + 1}}), input_error);
}

TEST(split, a_cofactor_always_helps_and_is_one_where_possible) {
  draws draw("S", 8);
  int helped = 0;
  for (int round = 0; round < 150; ++round) {
    const element p =
        round % 3 == 0 ? GiNaC::pow(t, 2 + round % 4) + draw.constant(1) : draw.monic(2, 1);
    const factorization f = *factorizations(p, t, with_cofactor).begin();
    EXPECT_TRUE(multiplies_back(f, p));
    EXPECT_TRUE(f.cofactor().is_real());
    EXPECT_EQ(f.cofactor() == 1, !factorizations(p, t).empty()) << p;
    helped += static_cast<int>(f.cofactor() != 1);
  }
  EXPECT_GT(helped, 10);
}

TEST(split, absent_divisors_are_proved_absent_over_large_fields) {
  for (const char* p : {"t^4+(j-1)*(1+sqrt(3))*t+1-i+j-k", "t^4+(1+sqrt(3))*t+1+i+j", "t^5+1+j+k",
                        "(i+k)*t^6+(-1+i-j+k)*t^5+(-1+i+j-k)*t^4+(j-i)*t^3-t^2-i*t-i-k"}) {
    EXPECT_NE(factorizations(split(p), t).status(), status::partial) << p;
  }
  // As a matrix this is diagonal, so each factor takes one real root of each entry.
  EXPECT_EQ(factorizations(split("(t^3-4*t)+j*(t+1)"), t).count(), 36);
}

TEST(split, zeros_come_in_every_kind) {
  const auto kinds = [](const std::string& p) {
    std::multiset<std::string> found;
    for (const zero& z : zeros(split(p), t)) found.insert(z.kind());
    return found;
  };
  using bag = std::multiset<std::string>;
  EXPECT_EQ(kinds("t^2+1"), bag{"hyperboloid"});
  EXPECT_EQ(kinds("t^2"), bag{"cone"});
  EXPECT_EQ(kinds("t^2-1"), (bag{"hyperboloid", "real", "real"}));
  EXPECT_EQ(kinds("(t-j)*(t-2)"), (bag{"isolated", "line", "line", "real"}));
  EXPECT_EQ(kinds("(t-i-j)^2"), bag{"line"});
  EXPECT_EQ(zeros(split("t^2+i+j"), t).status(), status::none);
}

TEST(split, example_7_6_of_janovska_and_opfer_has_28_zeros) {
  const element p =
      split("(1+i-2*j)*t^4+(4+2*i+3*k)*t^3+(-4+2*j+4*k)*t^2+(-4-2*i-4*j)*t+3+2*i+j-3*k");
  EXPECT_EQ(zeros(p, t).count(), 28);
  for (const zero& z : zeros(p, t)) EXPECT_TRUE(is_zero_of(z, p, side::right));
}

}  // namespace
}  // namespace skewfactor::test
