#include <set>

#include "tests/support/support.h"

namespace skewfactor::test {
namespace {

std::string roots_of(const std::string& input, const std::string& name) {
  return run({"zeros", "--algebra", name, input}).out;
}

TEST(element_roots, a_square_root_is_its_centre_plus_a_quotient) {
  EXPECT_TRUE(mentions(roots_of("t^2-3-2*e1-5*e12", "Cl(3,0,0)"),
                       "-s1/2 - (2*e1 + 5*e12)/s1    # isolated\n"
                       "  where s1 = sqrt(6 + 2*sqrt(30))\n"));
  EXPECT_TRUE(mentions(roots_of("t^2-a-b*e1", "Cl(0,1,0)"),
                       "s1/2 + b/s1*e1    # isolated\n"
                       "    where s1 = sqrt(2*a + 2*sqrt(a^2 + b^2))\n"));
  EXPECT_LT(roots_of("t^2-3-2*e1-5*e12+e3-7*e23+2*e123", "Cl(3,0,0)").size(), 900U);
  EXPECT_LT(roots_of("t^2-3-2*e12-5*e34+e15", "Cl+(4,1,0)").size(), 1400U);
}

TEST(element_roots, are_distinct_roots_on_both_sides) {
  long checked = 0;
  for (const char* name : {"Cl(0,1,0)", "Cl(3,0,0)", "Cl(1,2,0)", "Cl(2,1,0)", "Cl(0,3,0)",
                           "Cl(4,0,0)", "Cl(2,2,0)", "Cl(4,1,0)", "M(3,R)", "M(2,C)", "M(2,H)"}) {
    draws draw(name, 71);
    for (long round = 0; round < rounds(6); ++round) {
      element a(draw.home, draw.integer(-2, 6) * (round % 6 == 5 ? number("sqrt(2)") : 1));
      for (long n = 0; n < 2 + round % 3; ++n) {
        const int weight = draw.integer(-2, 3);
        a += weight * draw.home.unit(draw.integer(1, static_cast<int>(draw.home.dimension()) - 1));
      }
      const element p = t * t - a;
      const side where = round % 2 == 0 ? side::left : side::right;
      std::set<std::string> values;
      for (const zero& z : zeros(p, t, where)) {
        if (z.parameters().nops() > 0) continue;
        EXPECT_TRUE(is_zero_of(z, p, where));
        EXPECT_TRUE(values.insert(text(z.evalf().value())).second) << p;
        ++checked;
      }
    }
  }
  EXPECT_GT(checked, 200);
}

TEST(element_roots, keep_their_values_when_symbols_get_theirs) {
  const GiNaC::symbol& a = symbol("a");
  for (const auto& [name, input] : {std::pair("Cl(3,0,0)", "t^2-a-2*e1-e12"),
                                    {"Cl(3,0,0)", "t^2-1-a*e1-e23"},
                                    {"Cl(0,3,0)", "t^2-1-a*e1-e2"},
                                    {"Cl(2,1,0)", "t^2-3-a*e1-e3"}}) {
    const element p = read(input, name);
    const auto set = zeros(p, t);
    for (const long value : {-3, -1, 0, 1, 2}) {
      SCOPED_TRACE(input + (" at " + std::to_string(value)));
      const element q = p.subs(a == value);
      const auto there = set.subs(a == value);
      EXPECT_EQ(there.count(), zeros(q, t).count());
      for (const zero& z : there) EXPECT_TRUE(is_zero_of(z, q, side::right));
    }
  }
}

TEST(element_roots, a_class_is_given_by_a_general_element) {
  const std::string answer = roots_of("t^2+1", "Cl(3,0,0)");
  EXPECT_TRUE(mentions(answer,
                       "  with g1 invertible\n  where g1 = u1 + u2*e1 + u3*e2 + u4*e3 + u5*e12 + "
                       "u6*e13 + u7*e23 + u8*e123\n"));
  EXPECT_TRUE(holds(zeros(read("t^2+1", "Cl(3,0,0)"), t), read("(3*e1+5*e12)/4", "Cl(3,0,0)")));
  const std::string pasted = "S = " + answer + "\ncontains(S, (3*e1+5*e12)/4); contains(S, e1);\n";
  EXPECT_TRUE(run({}, "algebra(\"Cl(3,0,0)\"):\n" + pasted).out.ends_with("\n1\n0\n"));
  EXPECT_TRUE(mentions(run({"zeros", "--algebra", "Cl(3,0,0)", "--latex", "t^2+1"}).out,
                       "g_{1}\\text{ invertible}"));
}

}  // namespace
}  // namespace skewfactor::test
