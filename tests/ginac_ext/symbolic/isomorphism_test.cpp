#include "tests/support/support.h"

namespace skewfactor::test {
namespace {

TEST(isomorphism, keeps_products_and_conjugates) {
  const std::vector<std::vector<std::string>> classes{
      {"H", "Q(-2,-3)", "Cl(0,2,0)", "Cl+(3,0,0)", "Cl+(0,3,0)"},
      {"S", "nectarines", "conectarines", "Q(2,-5)", "Cl(2,0,0)", "Cl+(1,2,0)"},
      {"DH", "Cl+(3,0,1)", "Cl(0,2,1)"},
      {"DS", "Cl+(2,1,1)", "Cl(1,1,1)"}};
  for (const auto& forms : classes) {
    for (const std::string& from : forms) {
      draws draw(from, 5);
      const element x = draw.monic(1, 3);
      const element y = draw.constant(3);
      for (const std::string& to : forms) {
        const algebra target(to);
        EXPECT_EQ(convert(x * y, target), convert(x, target) * convert(y, target)) << from << to;
        EXPECT_EQ(convert(conjugate(x), target), conjugate(convert(x, target))) << from << to;
        EXPECT_EQ(convert(convert(x, target), draw.home), x) << from << to;
      }
    }
  }
  EXPECT_TRUE(mentions(message_of([] { convert(read("i"), algebra("S")); }), "not isomorphic"));
}

TEST(isomorphism, matrices_multiply_like_their_elements) {
  for (const char* name : {"H", "S", "nectarines", "conectarines"}) {
    draws draw(name, 6);
    const element x = draw.constant(4);
    const element y = draw.constant(4);
    EXPECT_TRUE(to_matrix(x).mul(to_matrix(y)).sub(to_matrix(x * y)).is_zero_matrix()) << name;
    EXPECT_EQ(norm(x), to_matrix(x).determinant()) << name;
    if (draw.home != algebra()) {
      EXPECT_EQ(from_matrix(to_matrix(x), draw.home), x) << name;
    }
  }
}

TEST(isomorphism, solvents_solve_the_matrix_equation) {
  const GiNaC::matrix a1{{-1, -6}, {2, -9}};
  const GiNaC::matrix a0{{0, 12}, {-2, 14}};
  const auto p = GiNaC::ex_to<GiNaC::matrix>((t * t * GiNaC::unit_matrix(2) + t * a1 + a0).evalm());
  // The eigenvalues 3 and 4 share an eigenvector, so one of the six pairs gives no solvent.
  EXPECT_EQ(solvents(p, t).count(), 5);
  for (const zero& z : solvents(p, t)) {
    const GiNaC::matrix x = to_matrix(z.value());
    EXPECT_TRUE(x.mul(x).add(a1.mul(x)).add(a0).is_zero_matrix()) << z;
  }
}

TEST(most_zeros, are_reached_at_every_degree) {
  for (int n = 1; n <= 7; ++n) {
    EXPECT_EQ(zeros(polynomial_with_most_zeros(n, t, algebra("nectarines")), t).count(),
              n * (2 * n - 1));
  }
  EXPECT_EQ(factorizations(polynomial_with_most_zeros(4, t), t).count(), 2520);
}

TEST(most_zeros, eigenpairs_can_be_prescribed) {
  const GiNaC::lst values{0, 1, -2, 5};
  const GiNaC::matrix vectors{{1, 0, 1, 2}, {0, 1, 1, -7}};
  const element p = polynomial_from_eigenpairs(values, vectors, t);
  for (unsigned m = 0; m < 4; ++m) {
    const GiNaC::matrix column{{vectors(0, m)}, {vectors(1, m)}};
    EXPECT_TRUE(to_matrix(p.subs(t == values[m])).mul(column).is_zero_matrix()) << m;
  }
  EXPECT_EQ(zeros(p, t).count(), 6);
  EXPECT_THROW(polynomial_from_eigenpairs({1, 2}, {{1, 2}, {1, 2}}, t), input_error);
}

TEST(similarity, example_2_12_of_janovska_and_opfer) {
  const element a = read("1+5*i+4*j+3*k", "S");
  const element b = read("1+i+j", "S");
  const element h = similarity(a, b).value();
  EXPECT_EQ(inverse(h) * a * h, b);
  EXPECT_FALSE(similarity(a, 1));
  const element singular = quasi_similarity(a, 1).value();
  EXPECT_TRUE(singular != 0 && a * singular == singular);
}

TEST(similarity, holds_exactly_for_equal_trace_and_norm_unless_one_is_real) {
  for (const char* name : {"H", "S", "conectarines"}) {
    draws draw(name, 7);
    int found = 0;
    for (int round = 0; round < 200; ++round) {
      const element a = draw.constant(1);
      const element b = draw.constant(1);
      const bool same_class = a + conjugate(a) == b + conjugate(b) && norm(a) == norm(b);
      EXPECT_EQ(quasi_similarity(a, b).has_value(), same_class) << a << ", " << b;
      const std::optional<element> h = similarity(a, b);
      ASSERT_EQ(h.has_value(), same_class && a.is_real() == b.is_real()) << a << ", " << b;
      if (h) found += static_cast<int>(inverse(*h) * a * *h == b ? 1 : -1000);
    }
    EXPECT_GT(found, 5) << name;
  }
}

}  // namespace
}  // namespace skewfactor::test
