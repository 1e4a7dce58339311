// Zeros over DS whose primal parts form lines, cones and hyperboloids.
#include "tests/support/support.h"

namespace skewfactor::test {
namespace {

element over_ds(const std::string& text) { return read(text, "DS"); }

/// Primal parts in the classes of `t^2` and `t*(t - 2)`.
std::vector<element> primal_points() {
  std::vector<element> points{over_ds("0")};
  for (const char* null : {"i+j", "i-j", "i+k", "i-k", "5*i+3*j+4*k"}) {
    for (const int times : {1, -1, 2}) points.push_back(times * over_ds(null));
    points.push_back(over_ds(null) / 2);
  }
  for (const char* unit :
       {"j", "k", "i+j+k", "i-j+k", "i+j-k", "i-j-k", "2*i+2*k+j", "2*i+2*j+k"}) {
    for (const int sign : {1, -1}) points.push_back(1 + sign * over_ds(unit));
  }
  return points;
}

/// A zero with the primal part x, from GiNaC's linear solver.
std::optional<element> some_lift(const element& p, const element& x, bool real_norm, draws& draw) {
  const element eps = over_ds("eps");
  if (!(evaluate_right(p, t, x) * eps).is_zero()) return std::nullopt;
  const GiNaC::exvector y{symbol("y0"), symbol("y1"), symbol("y2"), symbol("y3")};
  const element h = x + eps * element::from_coordinates(draw.home, y);
  GiNaC::lst equations;
  for (const GiNaC::ex& c : evaluate_right(p, t, h).expand().coordinates())
    equations.append(c == 0);
  if (real_norm) {
    equations.append(y[0] == 0);
    equations.append(norm(h).expand().coordinates()[4] == 0);
  }
  const GiNaC::ex solved = GiNaC::lsolve(equations, GiNaC::lst{y[0], y[1], y[2], y[3]});
  if (solved.nops() == 0) return std::nullopt;
  GiNaC::lst values;
  for (const GiNaC::ex& free : y) values.append(free == draw.integer(-3, 3));
  return h.subs(solved).subs(values);
}

/// Mostly zero, or a zero divisor with one of few images and null vectors.
element degenerate(draws& draw) {
  static const std::vector<element> pool =
      read_all({"0", "0", "0", "0", "0", "1", "1+j", "1-j", "i+k", "i-k", "1+j+i+k", "1+j+i-k", "j",
                "i", "1+k", "2*j+i"},
               "DS");
  const element& x = pool.at(draw.integer(0, static_cast<int>(pool.size()) - 1));
  return std::array{1, 1, -1, 2}.at(draw.integer(0, 3)) * x;
}

element degenerate_polynomial(draws& draw, int terms) {
  element p = over_ds("0");
  for (int n = 0; n < terms; ++n) p = p * t + degenerate(draw);
  return p;
}

/// Gives the number of small primal parts that have a lift.
int check_zeros(const element& p, const result_set<zero>& set, draws& draw) {
  int members = 0;
  for (const zero& z : set) {
    EXPECT_TRUE(is_zero_of(z, p, side::right));
    EXPECT_TRUE(z.verify(p));
  }
  for (const element& x : primal_points()) {
    const std::optional<element> h = some_lift(p, x, false, draw);
    if (!h) continue;
    EXPECT_TRUE(holds(set, *h)) << *h;
    ++members;
  }
  return members;
}

TEST(dual_split, zeros_agree_with_a_linear_solver_at_small_points) {
  draws draw("DS", 51);
  const auto roots = read_all({"t", "t^2", "t^2", "t^3", "t*(t-2)", "t*(t-2)", "t^2*(t-2)"}, "DS");
  int members = 0;
  for (long round = 0; round < rounds(70); ++round) {
    const element rest = pow(over_ds("t"), 2) + degenerate_polynomial(draw, 2);
    element dual = degenerate_polynomial(draw, 2);
    if (round % 3 == 0) dual = t * dual + (t - 2) * degenerate(draw);
    const element p = roots.at(round % roots.size()) * rest + over_ds("eps") * dual;
    SCOPED_TRACE(text(p));
    const auto set = zeros(p, t);
    EXPECT_NE(set.status(), status::partial);
    members += check_zeros(p, set, draw);
  }
  EXPECT_GT(members, 200);
}

TEST(dual_split, quadratics_agree_with_a_linear_solver_at_small_points) {
  draws draw("DS", 52);
  const std::vector<element> points = primal_points();
  int members = 0;
  for (long round = 0; round < rounds(60); ++round) {
    const element slope = round % 3 == 0 ? degenerate(draw) : over_ds(round % 3 == 1 ? "0" : "2");
    const element p = t * (t - slope) + over_ds("eps") * degenerate_polynomial(draw, 2);
    SCOPED_TRACE(text(p));
    const bool is_motion = norm(p).is_real();
    const auto set = factorizations(p, t);
    EXPECT_NE(set.status(), status::partial);
    for (const factorization& f : set) {
      EXPECT_TRUE(multiplies_back(f, p));
      EXPECT_TRUE(!is_motion || has_motion_factors(f));
    }
    for (const element& x : points) {
      const std::optional<element> h = some_lift(p, x, is_motion, draw);
      if (!h) continue;
      EXPECT_TRUE(holds(set, std::vector{t + p.coeff(t, 1) + *h, t - *h})) << *h;
      ++members;
    }
  }
  EXPECT_GT(members, 100);
}

// The dual part of an eigenvalue then depends on its eigenvector.
TEST(dual_split, value_and_slope_may_share_their_image_only) {
  draws draw("DS", 53);
  for (const char* input : {"t^4+t^2*(1+j)+eps*(1+j)*i", "t^3*(t^2+1+j)+eps*t*(1+j)*i",
                            "(t-2)*(t*(t^2+1+j)+eps*(1+j)*i)"}) {
    const element p = over_ds(input);
    const auto set = zeros(p, t);
    EXPECT_EQ(set.status(), status::infinite) << input;
    EXPECT_GT(check_zeros(p, set, draw), 10) << input;
  }
}

TEST(dual_split, a_double_root_has_a_vertex_and_a_cone) {
  EXPECT_EQ(listed(factorizations(over_ds("t^2"), t)).size(), 2);
  // Unlike over DH, `-eps` has square roots.
  const auto roots = zeros(over_ds("t^2+eps"), t);
  EXPECT_EQ(roots.status(), status::infinite);
  EXPECT_TRUE(holds(roots, over_ds("i+j+eps*i/2")));
  EXPECT_FALSE(holds(roots, over_ds("i+j+eps*i")));
  EXPECT_EQ(zeros(over_ds("t*(t-1-j)+eps*k"), t).status(), status::none);
}

TEST(dual_split, a_cofactor_that_was_not_searched_gives_no_none) {
  const element p = over_ds("t^2+1+eps*i");
  const element w = over_ds("eps*(j-k)/16");
  const element known = product({over_ds("t-3*i-2*j-2*k") - w, over_ds("t+3*i+2*j+2*k") - w,
                                 over_ds("t-3*i+2*j+2*k") + w, over_ds("t+3*i-2*j-2*k") + w});
  ASSERT_EQ(known, p * (t * t + 1));
  for (const cofactor_kind kind : {cofactor_kind::real, cofactor_kind::quaternion})
    EXPECT_NE(factorizations(p, t, {.cofactor = kind}).status(), status::none);
}

TEST(dual_split, none_says_which_factors_it_counts) {
  for (const char* name : {"DH", "DS"}) {
    const auto set = factorizations(read("t^2+1+eps*i", name), t);
    EXPECT_EQ(set.status(), status::none);
    EXPECT_TRUE(mentions(set.reason(), "only factors with a real norm count"));
  }
}

}  // namespace
}  // namespace skewfactor::test
