#include <set>

#include "tests/support/support.h"

namespace skewfactor::test {
namespace {

std::string first_text(const std::string& p) { return text(*factorizations(read(p), t).begin()); }

TEST(quaternion, counts) {
  const std::vector<std::pair<std::string, long>> cases{{"t^2-(2*i+j+2)*t+2*i+j+2*k+1", 2},
                                                        {"(t-i)*(t-j)", 1},
                                                        {"(t-i)^2*(t-2*j)", 3},
                                                        {"(t-1)*(t-i)", 2},
                                                        {"(t-1)^2*(t-2)", 3},
                                                        {"(1+j)*t^2+i*t+k", 2},
                                                        {"t^2-2", 2},
                                                        {"t^5+i*t+j+2", 120},
                                                        {"t^3-sqrt(2)*i*t+j+sqrt(3)", 6}};
  for (const auto& [p, count] : cases) {
    const auto set = factorizations(read(p), t);
    EXPECT_EQ(set.status(), status::finite) << p;
    EXPECT_EQ(set.count(), count) << p;
    std::set<std::string> distinct;
    for (const factorization& f : set) {
      EXPECT_TRUE(multiplies_back(f, read(p)));
      distinct.insert(text(f.evalf()));
    }
    EXPECT_EQ(static_cast<long>(distinct.size()), count) << p;
  }
}

TEST(quaternion, a_count_needs_no_listing) {
  EXPECT_EQ(factorizations(draws("H", 1).monic(25, 5), t).count(),
            GiNaC::factorial(GiNaC::numeric(25)));
}

TEST(quaternion, numbers_take_the_simplest_form) {
  EXPECT_EQ(first_text("(t-1-2*i)*(t-1-j)"), "(t - 1 - 2*i)*(t - 1 - j)");
  EXPECT_EQ(first_text("t^2+i*t+j+2"), "(t + (1 + sqrt(5))/2*i + k)*(t + (1 - sqrt(5))/2*i - k)");
  EXPECT_TRUE(mentions(first_text("t^2+(1+2*i+3*j)*t+2+j+5*k"), "cos(acos("));
  EXPECT_TRUE(
      mentions(first_text("t^3+2*k*t^2+i*t+1+j"),
               "rootof(t^6 + 4*t^4 + 2*t^3 + t^2 + 2, t, 1)    # -0.7021237018 + 0.5832267602*I"));
}

TEST(quaternion, constants_and_zero) {
  EXPECT_EQ(first_text("2+i"), "2 + i");
  EXPECT_EQ(zeros(read("2+i"), t).status(), status::none);
  EXPECT_TRUE(mentions(factorizations(0, t).reason(), "zero polynomial"));
  EXPECT_TRUE(holds(zeros(0, t), read("3+i-7*k")));
}

TEST(quaternion, a_real_quadratic_splits_around_other_factors) {
  const auto factors = read_all({"t-j", "t-2*i", "t+4/5*i-3/5*j"});
  ASSERT_EQ(element(real_factor(product(factors), t)), t * t + 1);
  EXPECT_TRUE(holds(factorizations(product(factors), t), factors));
}

TEST(quaternion, a_squared_real_quadratic_has_two_kinds) {
  const auto set = factorizations(read("(t^2+1)^2"), t);
  EXPECT_EQ(set.status(), status::infinite);
  EXPECT_TRUE(holds(set, read_all({"t-i", "t+i", "t-j", "t+j"})));
  EXPECT_TRUE(holds(set, read_all({"t-i", "t-j", "t+j", "t+i"})));
  EXPECT_FALSE(holds(set, read_all({"t-i", "t-j", "t+i", "t+j"})));
}

TEST(quaternion, an_order_picks_one_factorization) {
  for (const char* input :
       {"(t-i)*(t-2*j)*(t-1-k)", "t^3+2*k*t^2+i*t+1+j", "t^2+(1+2*i+3*j)*t+2+j+5*k"}) {
    const element p = read(input);
    GiNaC::exvector order = norm_factors(p, t);
    std::rotate(order.begin(), order.begin() + 1, order.end());
    const auto set = factorizations(p, t, {.order = order});
    ASSERT_EQ(set.count(), 1) << input;
    const std::vector<element> factors = set.begin()->evalf().factors();
    for (std::size_t n = 0; n < order.size(); ++n) {
      const GiNaC::ex difference =
          (norm(factors[n]).coordinates()[0] - order[n]).subs(t == 3).evalf();
      EXPECT_TRUE(GiNaC::abs(difference) < 1e-12) << input;
    }
  }
  EXPECT_TRUE(
      mentions(message_of([] {
                 factorizations(read("(t-i)*(t-2*j)"), t, {.order = {t * t + 1, t * t + 1}});
               }),
               "do not multiply to the norm"));
}

TEST(quaternion, zeros_have_kind_and_multiplicity) {
  std::multiset<std::string> found;
  for (const zero& z : zeros(read("(t-2)^3*(t^2+4)*(t-i)*(t-j)"), t)) {
    found.insert(z.kind() + std::to_string(z.multiplicity()));
  }
  EXPECT_EQ(found, (std::multiset<std::string>{"isolated2", "real3", "sphere2"}));
  EXPECT_EQ(zeros(read("(t-i)*(t-j)"), t).begin()->value(), read("j"));
  EXPECT_EQ(zeros(read("(t-i)*(t-j)"), t, side::left).begin()->value(), read("i"));
}

TEST(family, can_be_specialized) {
  const factorization family = *factorizations(t * t + 2, t).begin();
  const GiNaC::lst u = family.parameters();
  EXPECT_TRUE(family.conditions()[0].is_equal(u[0] * u[0] + u[1] * u[1] + u[2] * u[2] == 2));
  EXPECT_EQ(family.specialize({1, 0, -1}).factors()[1], read("t-i+k"));
  EXPECT_EQ(
      family.specialize({u[2] == GiNaC::sqrt(GiNaC::ex(2)), u[0] == 0, u[1] == 0}).factors()[1],
      read("t-sqrt(2)*k"));
  EXPECT_TRUE(family.contains(family.sample()));
  EXPECT_TRUE(mentions(message_of([&] { family.specialize({1, 1, 1}); }), "break the condition"));
  EXPECT_THROW(family.specialize({1, 1}), input_error);
  EXPECT_EQ(family.specialize({u[0] == 1}).parameters().nops(), 2U);
  EXPECT_THROW(family.specialize({1, 1, symbol("a")}), input_error);
}

TEST(result, expands_to_plain_expressions) {
  const element p = read("t^3+2*k*t^2+i*t+1+j");
  const factorization f = *factorizations(p, t).begin();
  ASSERT_GT(f.definitions().nops(), 0U);
  const factorization plain = f.expanded();
  EXPECT_EQ(plain.definitions().nops(), 0U);
  element difference = element(algebra(), 1);
  for (const element& factor : plain.factors()) difference *= factor.evalf();
  difference = (difference - p).subs(t == 2);
  EXPECT_TRUE(norm(difference).coordinates()[0] < 1e-20) << difference;
  EXPECT_THROW(factorizations(draws("H", 1).monic(12, 5), t).begin()->expanded(), limit_error);
}

TEST(result, verify_tells_right_from_wrong) {
  for (const char* input : {"(t-i)*(t-2*j)", "t^2+(1+2*i+3*j)*t+2+j+5*k", "t^4+2*k*t^2+i*t+1+j",
                            "(t^2+1)*(t-2*i)", "(t^2+3)^2*(t^3+i*t+j+1)"}) {
    const element p = read(input);
    const element off = p + GiNaC::pow(10, -60);
    const factorization f = *factorizations(p, t).begin();
    const zero z = *zeros(p, t, side::left).begin();
    EXPECT_TRUE(f.verify(p) && z.verify(p)) << input;
    EXPECT_FALSE(f.verify(off) || z.verify(off)) << input;
  }
}

}  // namespace
}  // namespace skewfactor::test
