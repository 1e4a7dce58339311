#include "tests/support/planting.h"

namespace skewfactor::test {
namespace {

TEST(clifford, generic_counts) {
  const std::vector<std::tuple<std::string, std::string, long>> cases{
      {"Cl+(3,0,1)", "(t-e12-e14)*(t-2*e23-e34)", 2},
      {"Cl+(4,0,0)", "(t-e12)*(t-1-e23-e24)*(t-2*e14)", 6},
      {"Cl+(4,1,0)", "(t-e12-e13)*(t-1-2*e34)", 2},
      {"Cl(0,6,0)", "(t-e1-e6)*(t-1-e2+e6)*(t-3*e45)", 6},
      {"Cl(0,4,0)", "t^3+2*e12*t^2+e1*t+1+e2", 6},
      {"Cl(0,1,0)", "t^2+1", 2},
      {"Cl(0,0,0)", "t^2-1", 2},
      {"Cl(0,0,0)", "t^2+1", 0}};
  for (const auto& [name, input, count] : cases) {
    const element p = read(input, name);
    EXPECT_EQ(factorizations(p, t).count(), count) << name << input;
    for (const factorization& f : factorizations(p, t)) EXPECT_TRUE(multiplies_back(f, p));
  }
}

TEST(clifford, a_real_quadratic_gives_a_family_on_quadrics) {
  for (const char* name : {"Cl+(4,0,0)", "Cl+(4,1,0)"}) {
    const element p = read("t^2+1", name);
    const auto set = factorizations(p, t);
    EXPECT_EQ(set.status(), status::infinite);
    EXPECT_TRUE(holds(set, read_all({"t+(3*e12+4*e24)/5", "t-(3*e12+4*e24)/5"}, name)));
    EXPECT_FALSE(holds(set, read_all({"t+(3*e12+4*e34)/5", "t-(3*e12+4*e34)/5"}, name)));
    EXPECT_TRUE(set.begin()->verify(p));
    EXPECT_EQ(factorizations(p * (t - read("2*e13", name)), t).status(), status::partial);
  }
}

TEST(clifford, planted_factorizations_are_found_unless_the_answer_is_partial) {
  for (const char* name : {"Cl+(4,0,0)", "Cl+(4,1,0)", "Cl+(2,2,0)", "Cl+(2,0,1)", "Cl(2,1,0)",
                           "Cl+(2,0,2)", "Cl+(3,0,1)", "Cl+(2,1,1)"}) {
    draws draw(name, 31);
    int complete = 0;
    for (int round = 0; round < 24; ++round) {
      std::vector<element> factors;
      std::generate_n(std::back_inserter(factors), round % 4 == 0 ? 3 : 2,
                      [&] { return t - spinor(draw); });
      const element p = product(factors);
      const auto set = factorizations(p, t);
      int left = 4;
      for (auto f = set.begin(); f != set.end() && left-- > 0; ++f) {
        EXPECT_TRUE(multiplies_back(*f, p) && has_motion_factors(*f)) << name << p;
      }
      if (set.status() == status::partial) continue;
      EXPECT_TRUE(holds(set, factors)) << name << p;
      ++complete;
    }
    EXPECT_GT(complete, 8) << name;
  }
}

TEST(clifford, another_involution_gives_other_norms) {
  const element p = read("(t-e123)*(t-1-e12)", "Cl(3,0,0)");
  EXPECT_THROW(factorizations(p, t, {.factors = factor_kind::motion}), input_error);
  EXPECT_EQ(factorizations(p, t, {.involution = {1, 1, 1}}).count(), 2);
  EXPECT_EQ(factorizations(p, t).status(), status::partial);
  EXPECT_EQ(listed(factorizations(p, t)).size(), 2U);
  EXPECT_THROW(factorizations(p, t, {.involution = {1, 1}}), input_error);
}

TEST(clifford, projection_lifts_factors_without_real_norm) {
  for (const char* name : {"Cl(0,2,1)", "Cl(3,0,1)"}) {
    const auto factors =
        read_all(name[3] == '0' ? std::vector<std::string>{"t-e1-e3-2*e13", "t-1-2*e2+e123"}
                                : std::vector<std::string>{"t-e12-e4-e124", "t-1-2*e23+e1234"},
                 name);
    const auto set = factorizations(product(factors), t);
    EXPECT_TRUE(holds(set, factors)) << name;
    EXPECT_EQ(set.status(), name[3] == '0' ? status::finite : status::partial);
  }
}

TEST(clifford, zeros_are_right_and_make_no_claim) {
  const element p = read("(t-e12-e13)*(t-1-2*e34)", "Cl+(4,1,0)");
  EXPECT_EQ(zeros(p, t).status(), status::partial);
  EXPECT_TRUE(holds(zeros(p, t), read("1+2*e34", "Cl+(4,1,0)")));
  EXPECT_TRUE(holds(zeros(p, t, side::left), read("e12+e13", "Cl+(4,1,0)")));
}

}  // namespace
}  // namespace skewfactor::test
