#include <fstream>

#include "tests/support/support.h"

namespace skewfactor::test {
namespace {

using GiNaC::ex;

class elements : public testing::Test {
 protected:
  const element i = read("i");
  const element j = read("j");
  const element k = read("k");
  const GiNaC::symbol& a = symbol("a");
  const element c = (t - a * i) * (t - 2 * j);
};

TEST_F(elements, mix_with_symbols_and_numbers) {
  EXPECT_EQ(text(c), "t^2 - a*t*i - 2*t*j + 2*a*k");
  EXPECT_EQ(GiNaC::numeric(1, 2) * i + 1, (2 + i) / 2);
  EXPECT_EQ(i / j, -k);
  EXPECT_EQ(pow(1 + i, 4), -4);
  EXPECT_EQ(pow(1 + i, -1), (1 - i) / 2);
  EXPECT_EQ(inverse(a + i), (a - i) / (a * a + 1));
  EXPECT_NE(i * j, j * i);
}

TEST_F(elements, lend_no_coordinates_of_a_temporary) {
  GiNaC::ex sum = 0;
  for (const GiNaC::ex& c : (read("1+2*i") * read("3+j")).coordinates()) sum += c;
  EXPECT_EQ(sum, 12);
  EXPECT_FALSE(std::is_reference_v<decltype(read("i").coordinates())>);
}

TEST_F(elements, support_ginac_operations_as_plain_expressions) {
  const ex e = c;
  EXPECT_EQ(element(e.subs(a == 3)), (t - 3 * i) * (t - 2 * j));
  EXPECT_EQ(element(e.diff(a)), -i * (t - 2 * j));
  EXPECT_EQ(element(e.coeff(t, 1)), -a * i - 2 * j);
  EXPECT_EQ(element(e.conjugate()), (t + 2 * j) * (t + a * i));
  EXPECT_EQ(e.degree(t), 2);
  EXPECT_EQ(ex(c * t).ldegree(t), 1);
  EXPECT_TRUE(e.has(a));
  EXPECT_FALSE(e.has(symbol("b")));
  const element folded =
      element::from_coordinates(algebra(), {GiNaC::pow(a + 1, 2), (a * a - 1) / (a + 1)});
  EXPECT_TRUE(ex(folded).expand().op(0).is_equal(a * a + 2 * a + 1));
  EXPECT_TRUE(ex(folded).normal().op(1).is_equal(a - 1));
  EXPECT_TRUE(GiNaC::abs(ex(GiNaC::sqrt(ex(2)) * j).evalf().op(2) - 1.41421356237) < 1e-10);
}

TEST_F(elements, map_reaches_each_coordinate) {
  GiNaC::pointer_to_map_function twice([](const ex& x) { return 2 * x; });
  EXPECT_EQ(c.map(twice), 2 * c);
}

TEST_F(elements, floats_can_be_inverted) {
  EXPECT_TRUE(GiNaC::abs(inverse((1 + i).evalf()).coordinates()[1] + 0.5) < 1e-15);
}

TEST_F(elements, print_as_latex) {
  std::ostringstream out;
  out << GiNaC::latex << read("sqrt(2)/3*i-eps*k", "DH");
  EXPECT_EQ(out.str(), "\\frac{\\sqrt{2}}{3} \\mathbf{i} - \\varepsilon \\mathbf{k}");
}

TEST_F(elements, a_real_one_stays_a_node) {
  const ex square = ex(i) * ex(i);
  EXPECT_EQ(square.nops(), 4U);
  EXPECT_EQ(element(ex(read("j*j", "S"))).algebra().name(), "S");
}

TEST_F(elements, live_in_lists_and_matrices) {
  EXPECT_EQ(element(ex(GiNaC::lst{c, i}).subs(a == 0).op(0)), t * (t - 2 * j));
  const GiNaC::matrix row{{i, j}};
  const GiNaC::matrix column{{j}, {k}};
  EXPECT_EQ(element(row.mul(column)(0, 0)), k + i);
}

TEST_F(elements, conjugate_of_a_held_product_reverses_it) {
  const ex held = ex(i) * (ex(j) + ex(k));
  EXPECT_EQ(element(held.conjugate()), conjugate(i * (j + k)));
}

TEST_F(elements, a_product_without_order_is_refused) {
  const ex lost = GiNaC::dynallocate<GiNaC::mul>(ex(i), ex(j));
  EXPECT_TRUE(mentions(message_of([&] { return element(lost); }), "lost the order"));
  const ex central = GiNaC::dynallocate<GiNaC::mul>(ex(read("eps", "DH")), ex(read("j", "DH")));
  EXPECT_EQ(element(central), read("eps*j", "DH"));
}

TEST_F(elements, algebras_do_not_mix) {
  const element other = read("i", "S");
  EXPECT_TRUE(mentions(message_of([&] { return i + other; }), "H and S"));
  EXPECT_THROW(i * other, input_error);
  EXPECT_THROW(element(ex(i) + ex(other)), input_error);
  EXPECT_THROW(ex(i) * ex(other), input_error);
}

TEST_F(elements, an_element_cannot_enter_a_coordinate) {
  EXPECT_TRUE(mentions(message_of([&] { return c.subs(ex(t) == ex(i)); }), "evaluate_right"));
  EXPECT_THROW(element::from_coordinates(algebra(), {1, i}), input_error);
  EXPECT_THROW(element{GiNaC::sin(ex(i))}, input_error);
  EXPECT_THROW(element(GiNaC::lst{1, 2}), input_error);
}

GiNaC::lst stored_sample() {
  return {read("(t-a*i)*(t-2*j)"), read("rootof(t^5-t-1,t,0)*t+eps*k/3", "DS"),
          read("e12-a*e34", "Cl+(4,1,0)")};
}

void expect_stored_sample(std::istream& bytes) {
  GiNaC::archive archive;
  bytes >> archive;
  const ex found = archive.unarchive_ex({t, symbol("a")}, "sample");
  EXPECT_TRUE(found.is_equal(stored_sample())) << found;
}

TEST_F(elements, survive_an_archive) {
  std::stringstream bytes;
  bytes << GiNaC::archive(stored_sample(), "sample");
  expect_stored_sample(bytes);
}

TEST_F(elements, an_archive_of_format_1_opens) {
  std::ifstream bytes(SKEWFACTOR_TEST_DATA "/format_1.gar", std::ios::binary);
  expect_stored_sample(bytes);
}

TEST(order_of_products, is_the_same_in_a_hundred_processes) {
  // GiNaC's hash order changes with the addresses in each process.
  for (int run = 0; run < 100; ++run) {
    const program_run probe = run_program(SKEWFACTOR_ORDER_PROBE, {});
    ASSERT_EQ(probe.status, 0) << probe.err;
    ASSERT_EQ(probe.out,
              "t^2 - t*i - t*j + k\n"
              "t^2 - t*i - t*j - k\n"
              "a*b - a*t - b^2 + b*t + (b*t - t^2)*i + (a^2 - a*b)*j + a*t*k\n"
              "right or refused\n");
  }
}

}  // namespace
}  // namespace skewfactor::test
