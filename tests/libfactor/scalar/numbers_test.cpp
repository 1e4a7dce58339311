#include "libfactor/bridge/ex_reader.h"
#include "libfactor/bridge/ex_writer.h"
#include "libfactor/roots/decimal.h"
#include "tests/support/support.h"

namespace skewfactor::test {
namespace {

std::string canonical(const std::string& input) {
  const GiNaC::ex e = number(input);
  return core::to_text(core::to_ex(core::ex_reader({e})(e)));
}

TEST(numbers, hidden_zeros_are_seen) {
  for (const char* zero :
       {"sqrt(2)*sqrt(3)-sqrt(6)", "sqrt(3+2*sqrt(2))-1-sqrt(2)", "(2^(1/3))^2-4^(1/3)",
        "(2+sqrt(5))^(1/3)-(sqrt(5)-2)^(1/3)-1", "8*cos(Pi/9)^3-6*cos(Pi/9)-1",
        "rootof(t^5-t-1,t,0)^5-rootof(t^5-t-1,t,0)-1", "real_part(rootof(t^4+1,t,3))-sqrt(2)/2",
        "(1+I)*(1-I)-2"}) {
    EXPECT_EQ(canonical(zero), "0") << zero;
  }
}

TEST(numbers, a_tiny_number_is_not_zero) {
  EXPECT_FALSE(read("sqrt(10^200+1)-10^100").is_zero());
  EXPECT_TRUE(read("(sqrt(10^200+1)-10^100)*(sqrt(10^200+1)+10^100)") == 1);
}

TEST(numbers, radicals_are_tidied) {
  EXPECT_EQ(canonical("sqrt(72)"), "6*sqrt(2)");
  EXPECT_EQ(canonical("1/(1+sqrt(2))"), "sqrt(2) - 1");
  EXPECT_EQ(canonical("sqrt(5+2*sqrt(6))"), "sqrt(2) + sqrt(3)");
}

TEST(numbers, decimals_are_rounded) {
  EXPECT_EQ(core::decimal(core::rational(2, 3), 5), "0.66667");
  EXPECT_EQ(core::decimal(core::rational(-1, 8), 2), "-0.13");
  EXPECT_EQ(core::decimal(core::rational(1, 4), 10), "0.25");
  EXPECT_EQ(core::decimal(core::rational(9999, 1000), 3), "10.0");
}

TEST(rootof, roots_are_numbered_with_multiplicity) {
  const GiNaC::ex p = number("(t-2)^2*(t+1)*(t^2+4)*(t^2+1)*(t^2+2*t+2)");
  const GiNaC::exvector expected{
      -1, 2, 2, -1 - GiNaC::I, -1 + GiNaC::I, -2 * GiNaC::I, -GiNaC::I, GiNaC::I, 2 * GiNaC::I};
  for (std::size_t n = 0; n < expected.size(); ++n) {
    EXPECT_TRUE(GiNaC::abs(rootof(p, t, n).evalf() - expected[n]) < 1e-15) << n;
  }
}

TEST(rootof, evalf_follows_digits) {
  const long before = GiNaC::Digits;
  GiNaC::Digits = 300;
  const GiNaC::ex z = rootof(number("t^5-t-1"), t, 2).evalf();
  EXPECT_TRUE(GiNaC::abs(GiNaC::pow(z, 5) - z - 1) < GiNaC::pow(10, -295));
  GiNaC::Digits = before;
}

TEST(rootof, binds_its_variable) {
  const GiNaC::ex root = rootof(number("t^5-t-a"), t, 0);
  EXPECT_FALSE(root.has(t));
  EXPECT_TRUE(root.is_equal(rootof(number("x^5-x-a"), symbol("x"), 0)));
  EXPECT_TRUE((root.diff(symbol("a")) * (5 * GiNaC::pow(root, 4) - 1)).normal().is_equal(1));
}

TEST(rootof, refuses_a_missing_root) {
  EXPECT_THROW(rootof(t * t + 1, t, 2), input_error);
  EXPECT_THROW(rootof(t * t + 1, t, -1), input_error);
  EXPECT_THROW(rootof(1 / t, t, 0), input_error);
}

}  // namespace
}  // namespace skewfactor::test
