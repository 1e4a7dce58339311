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
    const auto longer = factorizations(p * (t - read("2*e13", name)), t);
    EXPECT_EQ(longer.status(), status::infinite);
    EXPECT_TRUE(
        holds(longer, read_all({"t-2*e13", "t+(3*e12+4*e24)/5", "t-(3*e12+4*e24)/5"}, name)));
  }
}

TEST(clifford, planted_factorizations_are_found) {
  for (const char* name : {"Cl+(4,0,0)", "Cl+(4,1,0)", "Cl+(2,2,0)", "Cl+(2,0,1)", "Cl(2,1,0)",
                           "Cl+(2,0,2)", "Cl+(3,0,1)", "Cl+(2,1,1)"}) {
    draws draw(name, 31);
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
      EXPECT_NE(set.status(), status::partial) << name << p;
      EXPECT_TRUE(holds(set, factors)) << name << p;
    }
  }
}

TEST(clifford, another_involution_gives_other_norms) {
  const element p = read("(t-e123)*(t-1-e12)", "Cl(3,0,0)");
  EXPECT_THROW(factorizations(p, t, {.factors = factor_kind::motion}), input_error);
  EXPECT_EQ(factorizations(p, t, {.involution = {1, 1, 1}}).count(), 2);
  EXPECT_TRUE(holds(factorizations(p, t), read_all({"t-e123", "t-1-e12"}, "Cl(3,0,0)")));
  EXPECT_EQ(factorizations(p, t).status(), status::infinite);
  EXPECT_THROW(factorizations(p, t, {.involution = {1, 1}}), input_error);
}

TEST(clifford, a_null_generator_is_lifted) {
  for (const char* name : {"Cl(0,2,1)", "Cl(3,0,1)"}) {
    const auto factors =
        read_all(name[3] == '0' ? std::vector<std::string>{"t-e1-e3-2*e13", "t-1-2*e2+e123"}
                                : std::vector<std::string>{"t-e12-e4-e124", "t-1-2*e23+e1234"},
                 name);
    const auto set = factorizations(product(factors), t);
    EXPECT_TRUE(holds(set, factors)) << name;
    EXPECT_NE(set.status(), status::partial);
  }
}

TEST(conformal, factors_are_named) {
  using enum motion_kind;
  const std::vector<std::pair<std::string, motion_kind>> cases{{"t-1-2*e12", conformal_rotation},
                                                               {"t-e14-e15", translation},
                                                               {"t-3-e24+e25", transversion},
                                                               {"t-e45", scaling},
                                                               {"t-2", identity}};
  for (const auto& [input, kind] : cases) {
    // The second factor has another norm, and the third makes a family of the first step.
    for (const char* rest : {"*(t-7-e13)", "*(t-7-e13)*(t-7+e13)"}) {
      const element p = read("(" + input + ")" + rest, "Cl+(4,1,0)");
      int found = 0;
      for (const factorization& f : factorizations(p, t)) {
        if (f.factors()[0] != read(input, "Cl+(4,1,0)")) continue;
        EXPECT_EQ(f.motions().at(0).kind, kind) << input;
        EXPECT_EQ(f.motions().at(1).kind, conformal_rotation) << input;
        ++found;
      }
      EXPECT_GT(found, 0) << p;
    }
  }
}

TEST(conformal, a_cofactor_is_found_by_trial) {
  for (const auto& [name, input, most] : {std::tuple("Cl+(4,1,0)", "t^2+e34+e35", 2),
                                          {"Cl+(4,1,0)", "t^2+1+e34+e35", 2},
                                          {"DS", "t^2+1+eps*i", 2},
                                          {"DS", "t^3+eps*i", 3}}) {
    const element p = read(input, name);
    EXPECT_EQ(factorizations(p, t).status(), status::none) << input;
    const auto set = factorizations(p, t, {.cofactor = cofactor_kind::real});
    EXPECT_EQ(set.status(), status::infinite) << input;
    EXPECT_LE(set.begin()->cofactor().degree(t), most) << input;
    for (const factorization& f : set) EXPECT_TRUE(multiplies_back(f, p) && has_motion_factors(f));
  }
  const auto none =
      factorizations(read("(t^2+1)^2+eps", "DS"), t, {.cofactor = cofactor_kind::real});
  EXPECT_EQ(none.status(), status::none);
  EXPECT_TRUE(mentions(none.reason(), "no cofactor changes that"));
}

}  // namespace
}  // namespace skewfactor::test
