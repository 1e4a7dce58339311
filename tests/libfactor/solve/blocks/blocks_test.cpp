#include "libfactor/algebra/blocks.h"

#include "tests/support/support.h"

namespace skewfactor::test {
namespace {

/// A few blades with small coefficients, which makes many eigenvalues meet.
element sparse_element(draws& draw) {
  element sum(draw.home, 0);
  for (int n = draw.integer(0, 3); n > 0; --n) {
    const int weight = draw.integer(-1, 2);
    sum += weight * draw.home.unit(draw.integer(0, static_cast<int>(draw.home.dimension()) - 1));
  }
  return sum;
}

TEST(blocks, are_matrix_units_that_fill_the_algebra) {
  for (const char* name : {"Cl(0,0,0)", "Cl(1,0,0)", "Cl(0,3,0)", "Cl(3,0,0)", "Cl+(4,1,0)", "DS",
                           "Cl(2,1,1)", "Cl(5,0,0)", "Cl(3,3,0)", "M(3,R)", "M(3,C)", "M(2,H)"}) {
    const core::algebra_table& table = core::algebra_table::named(name);
    core::exact_element one;
    std::size_t dimension = 0;
    for (const core::matrix_block& block : core::blocks_of(table)) {
      one = one + block.identity;
      dimension += block.size() * block.column_coordinates.size();
      EXPECT_EQ(std::ssize(block.complex_places),
                block.corner_units.size() == 2 ? block.size() : block.degree());
      for (long n = 0; n < block.size() * block.size(); ++n) {
        EXPECT_TRUE(block.first_row[n / block.size()] * block.first_column[n % block.size()] ==
                    (n % (block.size() + 1) == 0 ? block.corner_units[0] : 0))
            << name;
      }
    }
    EXPECT_TRUE(one == 1) << name;
    EXPECT_EQ(dimension + table.null_units().size(), table.dimension()) << name;
  }
}

TEST(blocks, known_counts) {
  for (const auto& [name, input, count] :
       {std::tuple("Cl(0,1,0)", "t^2-e1", 2),
        {"Cl(3,0,0)", "t^2-4-4*e1-2*e23-4*e123", 4},
        {"Cl(2,1,0)", "t^2+(e1+2*e23+e123)*t-3+e2+2*e13+e3", 30},
        {"Cl+(4,1,0)", "t^2+(e12+2*e35+e1234)*t+1+e23+2*e45+e14", 6},
        {"Cl(2,2,0)", "t^2+(e1+2*e24+e123)*t-5+e2+e34+3*e14", 70},
        {"Cl(3,0,0)", "t^2+sqrt(2)*e1*t+e23+e2", 6},
        {"Cl(3,0,0)", "t^2+Pi*e1*t+e23+e2", 6}}) {
    const element p = read(input, name);
    for (const side where : {side::right, side::left}) {
      const auto set = zeros(p, t, where);
      EXPECT_EQ(set.count(), count) << input;
      EXPECT_EQ(listed(set).size(), count) << input;
      EXPECT_TRUE(is_zero_of(*set.begin(), p, where)) << input;
    }
  }
}

TEST(blocks, square_roots_come_in_blades_and_radicals) {
  EXPECT_EQ(run({"zeros", "--algebra", "Cl(3,0,0)", "t^2-4-4*e1-2*e23-4*e123"}).out,
            "4 right zeros over Cl(3,0,0)\n-2 - e1 - e123    # isolated\n"
            "-1 - 2*e1 - e23    # isolated\n1 + 2*e1 + e23    # isolated\n"
            "2 + e1 + e123    # isolated\n");
  EXPECT_TRUE(holds(zeros(read("t^2-e1", "Cl(0,1,0)"), t), read("(1+e1)/sqrt(2)", "Cl(0,1,0)")));
  const std::string general = run({"zeros", "--algebra", "Cl(3,0,0)", "t^2-2-e1+e12-3*e23"}).out;
  EXPECT_EQ(general.find("rootof"), std::string::npos);
  EXPECT_EQ(general.find("^(-1)"), std::string::npos);
  for (const zero& z : zeros(read("t^2-2-e1+e12-3*e23", "Cl(3,0,0)"), t))
    EXPECT_TRUE(is_zero_of(z, read("t^2-2-e1+e12-3*e23", "Cl(3,0,0)"), side::right));
}

TEST(blocks, planted_zeros_and_factors_are_found) {
  for (const char* name : {"Cl(0,1,0)", "Cl(1,0,0)", "Cl(3,0,0)", "Cl(0,3,0)", "Cl(2,1,0)",
                           "Cl(1,3,0)", "Cl(2,2,0)", "Cl(1,1,1)", "Cl(3,0,1)", "Cl(1,0,2)"}) {
    draws draw(name, 17);
    for (long round = 0; round < rounds(6); ++round) {
      const std::vector<element> factors{t - sparse_element(draw), t - sparse_element(draw)};
      const element p = product(factors);
      SCOPED_TRACE(name + (" " + text(p)));
      const auto set = factorizations(p, t, {.factors = factor_kind::any});
      EXPECT_NE(set.status(), status::partial);
      EXPECT_TRUE(holds(set, factors));
      EXPECT_TRUE(multiplies_back(*set.begin(), p));
      EXPECT_TRUE(holds(zeros(p, t, side::left), t - factors[0]));
      const element other = t - factors[1] + 1;
      EXPECT_EQ(holds(zeros(p, t), other), evaluate_right(p, t, other).is_zero());
    }
  }
}

TEST(blocks, a_leading_zero_divisor_is_no_obstacle) {
  for (const auto& [name, left, right] : {std::tuple("Cl(3,0,0)", "(1+e1)*t+e2+2", "t-e23-2*e3"),
                                          {"Cl(3,0,0)", "(1+e1)*(t-e2)", "t-e23-2*e3"},
                                          {"Cl(2,2,0)", "(1+e14)*(t-e13)", "t-1-e2"},
                                          {"Cl(4,0,0)", "(1+e2)*(t-e1-e13-e14)", "t-e12"},
                                          {"Cl(2,1,0)", "(1+e123)*t+e1", "t-3-e23"},
                                          {"DS", "(1+j)*(t+i)+eps", "t-k"},
                                          {"Cl(3,0,0)", "1+e1", "t-e2"}}) {
    const element p = read(left, name) * read(right, name);
    const auto set = zeros(p, t);
    EXPECT_NE(set.status(), status::partial) << p;
    EXPECT_TRUE(holds(set, t - read(right, name))) << p;
    for (const zero& z : set) EXPECT_TRUE(is_zero_of(z, p, side::right));
  }
  const std::vector<element> factors = read_all({"(t-e2)*(1+e1)", "t-e23-2*e3"}, "Cl(3,0,0)");
  EXPECT_TRUE(holds(factorizations(product(factors), t), factors));
  // Other products than those with monic factors may exist.
  EXPECT_EQ(factorizations(read("(1+j)*(t^2+i*t)+eps*(t+k)", "DS"), t).status(), status::partial);
}

TEST(blocks, a_family_is_one_class_with_its_dimension) {
  const auto set = zeros(read("t^2+1", "Cl+(4,1,0)"), t);
  ASSERT_EQ(listed(set).size(), 1U);
  EXPECT_EQ(set.begin()->dimension(), 8);
  EXPECT_TRUE(set.begin()->contains(read("(3*e12+4*e24)/5", "Cl+(4,1,0)")));
  EXPECT_FALSE(set.begin()->contains(read("e45", "Cl+(4,1,0)")));
  EXPECT_THROW(set.begin()->specialize(GiNaC::lst{0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0}),
               input_error);
  long largest = 0;
  for (const zero& chart : set.parametrized()) {
    EXPECT_EQ(chart.dimension(), chart.parameters().nops());
    largest = std::max(largest, chart.dimension());
  }
  EXPECT_EQ(largest, 8);
  EXPECT_TRUE(holds(set.parametrized(), read("e13", "Cl+(4,1,0)")));

  // The square roots of zero have the ranks 2, 1 and 0.
  std::vector<long> dimensions;
  for (const zero& z : zeros(read("t^2", "Cl(2,2,0)"), t)) {
    dimensions.push_back(z.dimension());
    EXPECT_EQ(z.contains(read("e1+e3", "Cl(2,2,0)")), z.dimension() == 8);
  }
  EXPECT_EQ(dimensions, (std::vector<long>{8, 6, 0}));
}

TEST(blocks, none_has_a_reason) {
  EXPECT_EQ(zeros(read("t^2-e1", "Cl(1,0,0)"), t).reason(),
            "the determinant is t^4 - 1, and no choice among its roots can be the eigenvalues of a "
            "linear factor");
  EXPECT_TRUE(
      mentions(zeros(read("t^2-e1-e23", "Cl(3,0,0)") + read("e23-e12", "Cl(3,0,0)"), t).reason(),
               "modulo t, the eigenvectors at the roots, with their Jordan chains, are dependent"));
  EXPECT_TRUE(mentions(zeros(read("t^2-e2", "Cl(1,0,1)"), t).reason(), "with the null units"));
}

TEST(blocks, dependent_eigenvectors_are_proved_in_large_fields) {
  EXPECT_EQ(zeros(read("t^2+(e12345+2*e123)*t+e15+e1345", "Cl(4,1,0)"), t).status(),
            status::finite);
  // Each cube root of an eigenvalue has the same eigenvector.
  EXPECT_EQ(zeros(read("t^3-2-e1+e12-3*e23", "Cl(3,0,0)"), t).count(), 9);
  // A few of the vectors are dependent. The determinant of all has too many conjugates.
  const element p = read("(t^2+3)*(t-2-e12+e13+e15-e23+e24+e25-e34-2*e35+e45)+1", "Cl+(4,1,0)");
  EXPECT_NE(factorizations(p, t).status(), status::partial);
}

TEST(blocks, a_count_needs_no_list) {
  // With 18 real eigenvalues and no symmetry, there are 18!/(3!)^6.
  GiNaC::matrix m(3, 3);
  GiNaC::ex roots = 1;
  for (long n = 1; n <= 18; ++n) roots *= t - 10 * n * n;
  roots = (roots + 1).expand();
  m = {{GiNaC::pow(t, 6), -1, 0}, {0, GiNaC::pow(t, 6), -1}, {0, 0, GiNaC::pow(t, 6)}};
  for (int n = 0; n < 18; ++n) m(2, n / 6) += roots.coeff(t, n) * GiNaC::pow(t, n % 6);
  const auto set = factorizations(from_matrix(m, matrix_algebra(m)), t);
  EXPECT_EQ(set.count(), GiNaC::factorial(GiNaC::numeric(18)) / 46656);
  EXPECT_EQ(set.begin()->factors().size(), 6U);
}

TEST(blocks, an_order_picks_the_norms) {
  const element p = read("(t^2+1)*(t-2*e13)", "Cl+(4,0,0)");
  const auto set = factorizations(p, t, {.order = {t * t + 1, t * t + 4, t * t + 1}});
  EXPECT_EQ(set.status(), status::infinite);
  for (const factorization& f : set) EXPECT_EQ(norm(f.sample().expanded().factors()[1]), t * t + 4);
}

TEST(blocks, a_note_tells_which_factors_count) {
  const auto answer = [](const std::string& input) {
    return run({"factor", "--algebra", "Cl(3,0,0)", input}).out;
  };
  EXPECT_TRUE(mentions(answer("(t-e12)*(t-2*e13)"), "only factors with real norms count"));
  EXPECT_TRUE(mentions(answer("(t-e12)*(t-e123-e1)"), "need not have real norms"));
}

TEST(blocks, a_product_of_general_elements_is_its_own_partial_answer) {
  const std::string answer =
      run({"factor", "--algebra", "Cl(3,0,0)", "--elements", "A,B", "(t-A)*(t-B)"}).out;
  EXPECT_TRUE(answer.starts_with("partial answer")) << answer;
  EXPECT_TRUE(answer.ends_with("\n(t - A)*(t - B)\n")) << answer;
}

TEST(blocks, each_case_has_one_heading) {
  const std::string answer = run({"factor", "--algebra", "Cl(3,0,0)", "(t-a*e1)*(t-e2-1)"}).out;
  const std::string heading = "if a != 0, a != -2:";
  EXPECT_TRUE(mentions(answer, heading));
  EXPECT_EQ(answer.find(heading), answer.rfind(heading)) << answer;
}

TEST(blocks, symbols_agree_with_their_values) {
  const GiNaC::symbol& a = symbol("a");
  for (const auto& [name, input] : {std::pair("Cl(0,1,0)", "t^2-a-e1"),
                                    {"Cl(3,0,0)", "t^2-a-e1"},
                                    {"Cl(1,0,0)", "t^2+a*e1*t-1"},
                                    {"Cl(3,0,0)", "(t-a*e1)*(t-e2-e23)"},
                                    {"Cl+(4,0,0)", "(t-a*e12)*(t-1-e23-e1234)"},
                                    {"Cl(1,0,1)", "t^2-a-e2"}}) {
    const element p = read(input, name);
    const auto set = zeros(p, t);
    EXPECT_NE(set.status(), status::partial) << input;
    for (const long value : {-2, -1, 0, 1, 3}) {
      SCOPED_TRACE(input + (" at " + std::to_string(value)));
      const element q = p.subs(a == value);
      const auto there = set.subs(a == value);
      EXPECT_EQ(there.status(), zeros(q, t).status());
      EXPECT_EQ(there.count(), zeros(q, t).count());
      for (const zero& z : there) EXPECT_TRUE(is_zero_of(z, q, side::right));
    }
  }
}

}  // namespace
}  // namespace skewfactor::test
