// Whatever a numeric search finds must lie in the answer.
#include "tests/support/numeric_search.h"

namespace skewfactor::test {
namespace {

/// Gives the number of results that hold a find.
template <class Result>
std::size_t expect_all_in(const result_set<Result>& set, const std::vector<numeric_point>& finds,
                          const std::string& input) {
  EXPECT_NE(set.status(), status::partial) << input;
  const std::vector<Result> results = listed(set);
  std::set<long> met;
  for (const numeric_point& x : finds) {
    const auto holder = std::find_if(results.begin(), results.end(),
                                     [&](const Result& r) { return is_near_member(r, x); });
    EXPECT_NE(holder, results.end()) << input << " misses " << testing::PrintToString(x);
    met.insert(holder - results.begin());
  }
  return met.size();
}

TEST(completeness, newtons_method_finds_the_listed_zeros_and_no_others) {
  for (const auto& [name, input, count] : {std::tuple("Cl(0,1,0)", "t^3-e1*t+2", 3U),
                                           {"Cl(3,0,0)", "t^2+e1*t+e23+2*e12+e2", 6},
                                           {"Cl(3,0,0)", "(1+e1)*t^2+e2*t+3+e13", 1},
                                           {"Cl+(4,0,0)", "t^2+(e12+2*e34+e13)*t+1+e23+2*e1234", 4},
                                           {"Cl(1,1,1)", "t^2+(e1+e3)*t+2+e12+e23", 2}}) {
    const element p = read(input, name);
    EXPECT_EQ(zeros(p, t).count(), count) << input;
    EXPECT_EQ(expect_all_in(zeros(p, t), numeric_zeros(p, 150), input), count) << input;
  }
}

TEST(completeness, families_of_zeros_hold_what_is_found) {
  for (const auto& [name, input] : {std::pair("Cl(3,0,0)", "t^2-1"),
                                    {"Cl(2,1,0)", "t^2-t"},
                                    {"Cl(3,0,0)", "t^3-t-e1*t^2+e1"},
                                    {"Cl(4,0,0)", "t^2+2-2*e1234"},
                                    {"DS", "t^3+t+eps*i*(t^2+1)"},
                                    {"Cl(3,0,0)", "(1+e1)*(t^2+e2*t+e23+1)"}}) {
    const element p = read(input, name);
    EXPECT_EQ(zeros(p, t).status(), status::infinite) << input;
    EXPECT_GT(expect_all_in(zeros(p, t), numeric_zeros(p, rounds(5)), input), 0U) << input;
  }
}

TEST(completeness, families_of_factorizations_hold_what_is_found) {
  for (const auto& [name, input, real_norms] : {std::tuple("DS", "(t^2+1)*(t-2*j+eps*i)", true),
                                                {"DS", "(t^2+1)*(t-2*i+eps)", false},
                                                {"Cl+(4,0,0)", "(t^2+1)*(t-2*e13)", true},
                                                {"Cl+(4,0,0)", "(t^2+1)*(t-2*e13-e1234)", false},
                                                {"Cl+(4,1,0)", "(t-1)*(t^2-e45)", true}}) {
    const element p = read(input, name);
    const auto set =
        factorizations(p, t, {.factors = real_norms ? factor_kind::motion : factor_kind::any});
    EXPECT_GT(expect_all_in(set, numeric_factorizations(p, real_norms, rounds(5)), input), 0U)
        << input;
  }
}

TEST(completeness, nothing_is_found_where_none_is_said) {
  for (const auto& [name, input] : {std::pair("Cl(1,0,0)", "t^2-e1"),
                                    {"Cl(2,1,0)", "t^2-1-3*e1"},
                                    {"Cl(2,2,0)", "t^2-3*e1-e123"}}) {
    const element p = read(input, name);
    const bool is_none = zeros(p, t).status() == status::none;
    EXPECT_EQ(is_none, numeric_zeros(p, 20).empty()) << input;
  }
}

TEST(completeness, the_search_sees_a_result_that_is_left_out) {
  const element p = read("t^2-1", "Cl(3,0,0)");
  numeric_point e1(8);
  e1[1] = 1;
  for (const zero& z : zeros(p, t)) EXPECT_EQ(is_near_member(z, e1), z.kind() == "family") << z;
}

}  // namespace
}  // namespace skewfactor::test
