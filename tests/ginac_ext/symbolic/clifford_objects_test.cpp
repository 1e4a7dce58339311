#include "tests/support/support.h"

namespace skewfactor::test {
namespace {

TEST(involutions, act_on_generators_as_told) {
  const element x = read("1+e1+e2+e12+e23+e123", "Cl(2,1,0)");
  EXPECT_EQ(text(reverse(x)), "1 + e1 + e2 - e12 - e23 - e123");
  EXPECT_EQ(text(grade_involution(x)), "1 - e1 - e2 + e12 + e23 - e123");
  EXPECT_EQ(text(involution(x, {-1, 1, 1})), "1 - e1 + e2 + e12 - e23 + e123");
  EXPECT_EQ(involution(x, {-1, -1, -1}), conjugate(x));
  EXPECT_THROW(involution(x, {1, 0, 1}), input_error);
}

TEST(clifford_objects, multiply_like_elements) {
  for (const char* name : {"Cl(2,1,0)", "Cl+(3,0,1)", "S"}) {
    draws draw(name, 41);
    const element x = draw.monic(1, 2);
    const element y = draw.constant(2);
    EXPECT_EQ(from_clifford(to_clifford(x), draw.home), x) << name;
    const GiNaC::ex product =
        GiNaC::canonicalize_clifford((to_clifford(x) * to_clifford(y)).expand());
    EXPECT_EQ(from_clifford(product, draw.home), x * y) << name;
  }
}

TEST(clifford_objects, are_checked) {
  const GiNaC::ex e1 = GiNaC::clifford_unit(GiNaC::varidx(0, 2), GiNaC::diag_matrix({1, -1}));
  EXPECT_EQ(from_clifford(3 * e1, algebra("Cl(1,1,0)")), read("3*e1", "Cl(1,1,0)"));
  EXPECT_TRUE(mentions(message_of([&] { from_clifford(e1, algebra("Cl(0,2,0)")); }), "metric"));
  EXPECT_TRUE(mentions(message_of([&] { from_clifford(e1, algebra("Cl+(1,1,0)")); }), "odd blade"));
  EXPECT_THROW(to_clifford(read("eps", "DH")), input_error);
  EXPECT_THROW(element{e1}, input_error);
}

}  // namespace
}  // namespace skewfactor::test
