// Radicals, the last pass of simplification, and decimals for measured input.
#include "tests/support/support.h"

namespace skewfactor::test {
namespace {

TEST(short_forms, radicals_stand_for_the_roots_that_they_replace) {
  for (const std::string p :
       {"t^5-i", "t^7-2*j", "t^3-(1+2*i+3*k)", "t^6+t^3*i+j", "(t^3-i)*(t^3-2*j)", "t^4+i*t+j+2",
        "t^5-3", "t^4+i*t^3+3*t^2+j*t+1", "t^3+i*t^2+j*t+1", "t^4-2*i*t^3+(1-j+3*k)*t^2-2*i*t+1"}) {
    const std::string printed = run({"zeros", "--all", p}).out;
    EXPECT_FALSE(mentions(printed, "rootof")) << printed;
    // The decimals of the text that was read back come from the radicals, and the others do not.
    const program_run pasted = run({}, "X = " + printed + "\nDigits = 12: evalf(X);");
    const std::string direct = run({}, "Digits = 12: evalf(zeros(" + p + "));").out;
    EXPECT_EQ(pasted.err, "");
    EXPECT_TRUE(mentions(direct, " right zeros"));
    EXPECT_TRUE(pasted.out.ends_with(direct)) << pasted.out << direct;
  }
  EXPECT_TRUE(mentions(run({"zeros", "t^5-t-1"}).out, "rootof"));
}

TEST(short_forms, a_general_root_comes_by_de_moivre) {
  EXPECT_TRUE(mentions(run({"zeros", "t^3-(1+i+j+k)"}).out,
                       "\n2^(1/3)*(cos(Pi/9) + sqrt(3)*sin(Pi/9)*(i + j + k)/3)"));
  EXPECT_TRUE(
      mentions(run({"zeros", "--elements", "A", "t^2-A"}).out, "(A + s1)/sqrt(2*A_0 + 2*s1)"));
}

TEST(short_forms, reciprocal_polynomials_get_one_nested_root_in_each_coordinate) {
  // With t = y*i and z = y - 1/y, this is z^2 + z - 1.
  const std::string complex = run({"zeros", "t^4+i*t^3+3*t^2+i*t+1"}).out;
  EXPECT_TRUE(mentions(complex, "\n-(1 + sqrt(5) - sqrt(22 + 2*sqrt(5)))/4*i ")) << complex;
  EXPECT_TRUE(mentions(complex, "\n-(1 - sqrt(5) + sqrt(22 - 2*sqrt(5)))/4*i ")) << complex;
  EXPECT_TRUE(mentions(run({"zeros", "t^3+i*t^2+i*t+1"}).out,
                       "\n(1 + sqrt(sqrt(5) - 2))/2 - (1 + sqrt(2 + sqrt(5)))/2*i "));
  const std::string skew = run({"zeros", "t^4+i*t^3+3*t^2+j*t+1"}).out;
  EXPECT_TRUE(mentions(skew, "\nsqrt(2*sqrt(13) - 6)/4 - (1 - sqrt(13))/4*i + ")) << skew;
  EXPECT_FALSE(mentions(skew, "where")) << skew;
}

TEST(short_forms, a_slope_is_named_once_for_its_condition_and_its_inverse) {
  const std::string all = run({"factor", "--algebra", "S", "--elements", "U,V", "(t-U)*(t-V)"}).out;
  EXPECT_TRUE(mentions(all, "h2 = r1^(-1)*((U_0 + s1)*(V_0 + s2) - U*V)")) << all;
  EXPECT_TRUE(mentions(all, "(t - trace(U + V)/4 + v1)")) << all;
}

TEST(short_forms, nothing_is_left_to_cancel) {
  const std::string constant = run({"zeros", "t^2+Pi*i*t+j+1"}).out;
  EXPECT_LT(constant.size(), 260U) << constant;
  EXPECT_FALSE(mentions(constant, "/Pi^2*Pi"));
  EXPECT_TRUE(mentions(run({"zeros", "t^2+exp(1)*j*t+k+2"}).out, " - 4)/(2*exp(1))*j"));
  EXPECT_TRUE(
      mentions(run({"factor", "(t-a*i)*(t-j)"}).out, "(2*a*i - (a + 1)*(a - 1)*j)/(a^2 + 1)"));
  EXPECT_FALSE(mentions(run({"zeros", "t^2+1"}).out, "where"));
  EXPECT_FALSE(mentions(run({"factor", "--digits", "5", "(t^2+t+1)*(t-i)"}).out, "t - ("));
}

TEST(short_forms, measured_input_is_shown_in_decimals_by_default_only) {
  const std::string p = "t^2+0.7071067811865476*i*t+0.3090169943749474*j+1.618033988749895";
  const std::string shown = run({"zeros", p}).out;
  EXPECT_TRUE(mentions(shown, "--exact"));
  EXPECT_TRUE(mentions(shown, "\n0.8922599915490287*i + 0.4370160244488210*k"));
  for (const char* flag : {"--exact", "--all", "--one", "--limit=2", "--json", "--latex"}) {
    const std::string exact = run({"zeros", flag, p}).out;
    EXPECT_TRUE(mentions(exact, "3125000000000000668208445044161")) << flag;
    EXPECT_FALSE(mentions(exact, "--exact")) << flag;
  }
  EXPECT_TRUE(mentions(run({"zeros", "t^2-0.5"}).out, "sqrt(2)/2"));
}

}  // namespace
}  // namespace skewfactor::test
