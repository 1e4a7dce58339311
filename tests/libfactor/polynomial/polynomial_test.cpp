#include "tests/support/support.h"

namespace skewfactor::test {
namespace {

TEST(polynomial, division_and_evaluation_agree_on_both_sides) {
  for (const char* name : {"H", "S", "DH", "Cl(2,1,0)"}) {
    draws draw(name, 2);
    for (int round = 0; round < 5; ++round) {
      const element p = draw.constant(2) * draw.monic(4, 2);
      const element d = draw.monic(2, 2);
      SCOPED_TRACE(text(p) + " by " + text(d));
      const division right = divide_right(p, d, t);
      const division left = divide_left(p, d, t);
      EXPECT_EQ(right.quotient * d + right.remainder, p);
      EXPECT_EQ(d * left.quotient + left.remainder, p);
      EXPECT_LT(std::max(right.remainder.degree(t), left.remainder.degree(t)), 2);
      const element h = draw.constant(2);
      EXPECT_EQ(evaluate_right(p, t, h), divide_right(p, t - h, t).remainder);
      EXPECT_EQ(evaluate_left(p, t, h), divide_left(p, t - h, t).remainder);
    }
  }
}

TEST(polynomial, division_takes_symbols_and_any_invertible_leading_coefficient) {
  EXPECT_EQ(divide_right(read("(t-j)*((a+i)*t-k)"), read("(a+i)*t-k"), t).quotient, read("t-j"));
}

TEST(polynomial, division_by_a_leading_zero_divisor_names_it) {
  const auto divide = [] { divide_left(read("t^2", "S"), read("(1+j)*t+1", "S"), t); };
  EXPECT_TRUE(
      mentions(message_of<not_invertible>(divide), "leading coefficient 1 + j is a zero divisor"));
  EXPECT_THROW(divide_right(read("t"), 0, t), not_invertible);
}

TEST(polynomial, gcd_finds_the_planted_divisor) {
  for (const char* name : {"H", "S"}) {
    draws draw(name, 3);
    for (int round = 0; round < 20; ++round) {
      const element d = draw.monic(2, 1);
      const element x = draw.monic(1, 1);
      const element y = draw.monic(1, 1) * x + 1;
      EXPECT_EQ(gcd_right(x * d, y * d, t), d) << x << ", " << y;
      EXPECT_EQ(gcd_left(d * conjugate(x), d * conjugate(y), t), d) << x << ", " << y;
    }
  }
  EXPECT_EQ(gcd_right(read("2*i*t+j"), 0, t), read("t-k/2"));
  EXPECT_THROW(gcd_right(read("t-j", "S"), t - 1, t), not_invertible);
}

TEST(polynomial, real_factor_is_maximal) {
  EXPECT_EQ(element(real_factor(read("3*(t-i)*(t+i)*(t-sqrt(2))*(t-j)"), t)),
            read("(t^2+1)*(t-sqrt(2))"));
  EXPECT_EQ(element(real_factor(read("(t-i)*(t-j)"), t)), 1);
}

TEST(polynomial, reparametrization_is_homogeneous) {
  EXPECT_EQ(reparametrize(read("(t-i)*(t-j)"), t, 2, 1, 1, 3),
            read("(2*t+1-i*(t+3))*(2*t+1-j*(t+3))"));
  EXPECT_THROW(reparametrize(read("t-i"), t, 1, 2, 2, 4), input_error);
  EXPECT_THROW(reparametrize(read("t-i"), t, read("i"), 0, 0, 1), input_error);
}

TEST(polynomial, other_expressions_are_refused) {
  EXPECT_TRUE(mentions(message_of([] { real_factor(read("i") / t, t); }), "not a polynomial in t"));
  EXPECT_TRUE(mentions(message_of([] { real_factor(read("i") + 0.1 * t, t); }), "not exact"));
  EXPECT_EQ(divide_right(read("i") + 0.5 * t, t, t).quotient, GiNaC::numeric(1, 2));
}

// Conjecture 8.1 of Janovska and Opfer.
TEST(companion, the_matrix_has_the_polynomial_as_its_characteristic_polynomial) {
  for (const char* name : {"H", "S", "nectarines", "conectarines"}) {
    draws draw(name, 4);
    for (int degree = 1; degree <= 6; ++degree) {
      const element p = draw.monic(degree, 3);
      const GiNaC::ex found = to_block_matrix(companion_matrix(p, t)).charpoly(t);
      EXPECT_TRUE((found - companion_polynomial(p, t)).expand().is_zero()) << p;
    }
  }
}

TEST(companion, has_the_layout_of_the_paper) {
  EXPECT_EQ(text(GiNaC::ex(companion_matrix(read("2*t^2+2*i*t+4*j", "S"), t))),
            "[[0,-2*j],[1,-i]]");
  EXPECT_THROW(companion_polynomial(read("t+eps", "DH"), t), input_error);
  EXPECT_THROW(companion_matrix(read("i"), t), input_error);
}

}  // namespace
}  // namespace skewfactor::test
