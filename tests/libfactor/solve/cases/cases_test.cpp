// Polynomials with symbols: the answers that a reader would derive.
#include "tests/support/support.h"

namespace skewfactor::test {
namespace {

using GiNaC::lst;
const GiNaC::symbol& a = symbol("a");
const GiNaC::symbol& b = symbol("b");
const GiNaC::symbol& c = symbol("c");
const GiNaC::symbol& x = symbol("x");

TEST(cases, two_rotations_take_two_lines) {
  const element p = read("(t-a*i)*(t-b*j)");
  const auto set = factorizations(p, t);
  EXPECT_EQ(set.status(), status::cases);
  EXPECT_FALSE(set.count());
  const std::vector<factorization> all = listed(set);
  ASSERT_EQ(all.size(), 2U);
  EXPECT_EQ(text(all[0]), "(t - a*i)*(t - b*j)");
  EXPECT_TRUE(all[0].contains(read_all({"t-a*i", "t-b*j"})));
  EXPECT_TRUE(text(all[1]).starts_with("if a != b, a != -b:")) << all[1];
  EXPECT_EQ(product(all[1].factors()), p);
  EXPECT_TRUE(all[1].verify(p));
  EXPECT_FALSE(all[1].verify(read("(t-a*i)*(t-a*j)")));
}

TEST(cases, a_real_quadratic_has_three) {
  const auto set = zeros(read("t^2+b*t+c"), t);
  EXPECT_EQ(listed(set).size(), 4U);
  EXPECT_EQ(set.subs(lst{b == -3, c == 2}).count(), 2);
  EXPECT_EQ(set.subs(lst{b == 2, c == 1}).count(), 1);
  const auto sphere = set.subs(lst{b == 2, c == 5});
  EXPECT_EQ(sphere.status(), status::infinite);
  EXPECT_TRUE(holds(sphere, read("-1+2*j")));
  EXPECT_FALSE(holds(sphere, read("-1+j")));
}

TEST(cases, an_ellipse_factors_only_if_it_is_a_circle) {
  const auto set = factorizations(read("t^2+1+eps*(a*i*t+b*j)", "DH"), t);
  EXPECT_TRUE(set.unresolved().empty());
  for (int m = -2; m <= 2; ++m) {
    for (int n = -2; n <= 2; ++n) {
      EXPECT_EQ(set.subs(lst{a == m, b == n}).status(),
                m * m == n * n ? status::infinite : status::none);
    }
  }
}

TEST(cases, assumptions_drop_conditions_and_branches) {
  const element p = read("(t-a*i)*(t-b*j)");
  EXPECT_EQ(factorizations(p, t, {.assume = {a > b, b > 0}}).count(), 2);
  EXPECT_EQ(factorizations(p, t, {.assume = {a == b}}).count(), 1);
  EXPECT_EQ(zeros(read("t^2+b*t+c"), t, side::right, {b * b < 4 * c}).status(), status::infinite);
  EXPECT_EQ(zeros(read("t^2+a*i+k", "S"), t, side::right, {a > 0, a < 1}).status(), status::none);
  EXPECT_EQ(
      factorizations(read("(t-a*i-b*j)*(t-2*k)"), t, {.assume = {a * a + b * b == 1}}).count(), 2);
  const GiNaC::possymbol r("r");
  EXPECT_EQ(factorizations(t * t + r, t).status(), status::infinite);
}

TEST(cases, bad_assumptions_name_their_cause) {
  const auto message = [](const GiNaC::exvector& assume) {
    return message_of([&] { zeros(read("t-a*i"), t, side::right, assume); });
  };
  EXPECT_TRUE(mentions(message({a > 1, a < 0}), "contradict"));
  EXPECT_TRUE(mentions(message({a * a + 1 < 0}), "never true"));
  EXPECT_TRUE(mentions(message({a + 1}), "relation"));
  EXPECT_TRUE(mentions(message({t > 0}), "indeterminate"));
  const auto set = zeros(read("t-i/(a-3)"), t, side::right, {a > 0});
  EXPECT_TRUE(mentions(message_of([&] { set.subs(a == -1); }), "assumption"));
  EXPECT_TRUE(mentions(message_of([&] { set.subs(a == 3); }), "pole"));
  EXPECT_TRUE(mentions(message_of([&] { set.subs(a == read("i")); }), "symbol == value"));
}

TEST(cases, the_input_leaves_its_own_conditions) {
  EXPECT_EQ(text(*zeros(read("t-i/(a-3)"), t).begin()), "if a != 3:\n  1/(a - 3)*i    # isolated");
  EXPECT_EQ(text(*zeros(read("t-log(a)*i"), t).begin()), "if a > 0:\n  log(a)*i    # isolated");
  EXPECT_TRUE(mentions(message_of([] { zeros(read("t-sqrt(-1-a^2)"), t); }), "real"));
  EXPECT_TRUE(mentions(message_of([] { zeros(read("t-acos(2)"), t); }), "not real"));
}

TEST(cases, the_degree_may_fall) {
  const auto set = zeros(read("a*t^2+b*t+i"), t);
  EXPECT_EQ(set.subs(lst{a == 1, b == 0}).count(), 2);
  EXPECT_TRUE(holds(set.subs(lst{a == 0, b == 2}), read("-i/2")));
  EXPECT_EQ(set.subs(lst{a == 0, b == 0}).status(), status::none);
}

TEST(cases, equations_need_not_be_linear) {
  const auto cone = factorizations(read("(t-a*i-b*j)*(t-c*k)"), t);
  EXPECT_TRUE(cone.unresolved().empty());
  EXPECT_EQ(cone.subs(lst{a == 3, b == 4, c == -5}).count(), 1);
  const auto circle = factorizations(read("(t-a*i)*(t-j-k)"), t);
  EXPECT_TRUE(circle.unresolved().empty());
  EXPECT_EQ(circle.subs(a == number("sqrt(2)")).count(), 1);
}

TEST(cases, a_cubic_with_six_symbols_is_resolved) {
  const element p = read("(t-a*i-b*j)*(t-c*j-d*k)*(t-e*k-f*i)");
  const auto set = factorizations(p, t);
  EXPECT_TRUE(set.unresolved().empty());
  for (const auto& values : {std::array{1, 2, 3, 4, 5, 6},
                             {3, 4, 5, 0, 1, 1},
                             {3, 4, 4, 3, 0, 5},
                             {1, 0, 0, 2, -2, 0}}) {
    lst at;
    for (std::size_t n = 0; n < values.size(); ++n)
      at.append(symbol(std::string(1, "abcdef"[n])) == values[n]);
    EXPECT_EQ(set.subs(at).status(), factorizations(p.subs(at), t).status()) << at;
    EXPECT_EQ(set.subs(at).count(), factorizations(p.subs(at), t).count()) << at;
  }
}

TEST(cases, transcendental_numbers_are_numbers) {
  const element p = read("(t-Pi*i)*(t-j)");
  EXPECT_EQ(factorizations(p, t).count(), 2);
  EXPECT_TRUE(holds(factorizations(p, t), read_all({"t-Pi*i", "t-j"})));
  EXPECT_EQ(zeros(read("t^2-Pi*t+exp(1)"), t).status(), status::infinite);
  EXPECT_EQ(zeros(read("t^2-Pi*t+log(2)"), t).count(), 2);
  const element cubic = read("t^3+Pi*i*t+j+1");
  EXPECT_EQ(zeros(cubic, t).count(), 3);
  for (const zero& z : zeros(cubic, t)) EXPECT_TRUE(is_zero_of(z, cubic, side::right));
  EXPECT_EQ(factorizations(read("t^8+Pi*i*t+j"), t).count(), 40320);
  // This is zero, by an identity that no interval proves.
  EXPECT_EQ(zeros(read("t^2+log(6)-log(2)-log(3)"), t).status(), status::partial);
}

TEST(cases, functions_of_symbols_keep_their_relations) {
  EXPECT_EQ(read("sin(x)^2+cos(x)^2"), 1);
  EXPECT_EQ(factorizations(read("(t-cos(x)*i-sin(x)*j)*(t-2*k)"), t).count(), 2);
  EXPECT_EQ(factorizations(read("(t-cos(x)*i-sin(x)*j)*(t-k)"), t).count(), 1);
  EXPECT_EQ(factorizations(read("(t-sqrt(a^2+1)*i)*(t-a*j-k)"), t).count(), 1);
  EXPECT_EQ(factorizations(read("(t-abs(a)*i)*(t-a*j)"), t).subs(a == -2).count(), 1);
  EXPECT_EQ(zeros(read("t^2+exp(x)"), t).status(), status::infinite);
  const auto set = factorizations(read("(t-sin(x)*i)*(t-cos(x)*j)"), t);
  EXPECT_EQ(set.subs(x == GiNaC::Pi / 4).count(), 1);
  EXPECT_EQ(set.subs(x == 1).count(), 2);
}

TEST(cases, an_irreducible_norm_gives_roots_with_symbols) {
  const element p = read("t^3+(a*i+j)*t+k+1");
  const auto set = zeros(p, t);
  ASSERT_FALSE(set.empty());
  EXPECT_TRUE(mentions(text(*set.begin()), "rootof"));
  const std::vector<zero> at_two = listed(set.subs(a == 2));
  ASSERT_EQ(at_two.size(), 3U);
  for (const zero& z : at_two) EXPECT_TRUE(is_zero_of(z, p.subs(a == 2), side::right));
}

TEST(cases, what_is_left_is_unresolved) {
  const element p = read("t^3+(a+b*i)*t+k", "S");
  const auto set = factorizations(p, t);
  EXPECT_EQ(set.status(), status::cases);
  ASSERT_FALSE(set.unresolved().empty());
  const lst values{a == -3 * GiNaC::pow(2, GiNaC::numeric(-2, 3)), b == 0};
  const auto is_met = [&](const lst& relations) {
    return std::all_of(relations.begin(), relations.end(), [&](const GiNaC::ex& r) {
      return static_cast<bool>(GiNaC::ex_to<GiNaC::relational>(r.subs(values)));
    });
  };
  const std::vector<lst> open = set.unresolved();
  EXPECT_TRUE(std::any_of(open.begin(), open.end(), is_met));
  EXPECT_EQ(set.subs(values).count(), factorizations(p.subs(values), t).count());
}

TEST(cases, the_study_condition_is_a_case) {
  const auto set =
      factorizations(read("(t-i-eps*a*i)*(t-2*j)", "DH"), t, {.factors = factor_kind::motion});
  EXPECT_EQ(set.subs(a == 0).count(), 2);
  EXPECT_EQ(set.subs(a == 1).status(), status::none);
}

TEST(cases, an_order_and_a_cofactor_may_have_symbols) {
  const element p = read("(t-a*i)*(t-1-j)");
  const auto ordered =
      listed(factorizations(p, t, {.order = {read("t^2+a^2"), read("t^2-2*t+2")}}));
  ASSERT_EQ(ordered.size(), 1U);
  EXPECT_EQ(ordered[0].factors(), read_all({"t-a*i", "t-1-j"}));

  const element ellipse = read("t^2+1+eps*(a*i*t+j)", "DH");
  const auto set = factorizations(ellipse, t, {.cofactor = cofactor_kind::real});
  for (const int value : {0, 1, 2}) {
    const factorization first = *set.subs(a == value).begin();
    EXPECT_EQ(first.cofactor().degree(t), value == 1 ? 0 : 2);
    EXPECT_TRUE(multiplies_back(first, ellipse.subs(a == value)));
  }
}

TEST(cases, a_family_with_symbols_has_members) {
  const GiNaC::symbol& r = symbol("r");
  const element p = read("t^2+r^2");
  const factorization family = *factorizations(p, t, {.assume = {r > 0}}).begin();
  EXPECT_TRUE(family.contains(read_all({"t-r*j", "t+r*j"})));
  EXPECT_FALSE(family.contains(read_all({"t-j", "t+j"})));
  EXPECT_EQ(product(family.specialize(lst{0, 3 * r / 5, 4 * r / 5}).factors()), p);
  EXPECT_EQ(product(family.sample().factors()), p);
  EXPECT_TRUE(family.verify(p));
}

TEST(cases, names_do_not_collide_with_symbols) {
  const std::string printed = text(*factorizations(read("t^2+u1^2+v1^2+1"), t).begin());
  EXPECT_TRUE(mentions(printed, "for all real uu1, uu2, uu3"));
  EXPECT_TRUE(mentions(printed, "where vv1 = "));
}

TEST(cases, one_result_can_be_substituted_in_part) {
  const factorization second = listed(factorizations(read("(t-a*i)*(t-b*j)"), t))[1];
  const factorization rest = second.subs(b == 1).value();
  EXPECT_EQ(product(rest.factors()), read("(t-a*i)*(t-j)"));
  EXPECT_FALSE(rest.subs(a == -1));
  EXPECT_FALSE(second.subs(b == a));
  EXPECT_EQ(product(rest.subs(a == 3).value().factors()), read("(t-3*i)*(t-j)"));
}

TEST(cases, derivatives_follow_the_product_rule) {
  const element p = read("(t-a*i)*(t-b*j-eps*b*c*k)", "DH");
  const factorization f = listed(factorizations(p, t, {.assume = {a > b, b > 0}}))[1];
  const std::vector<element> h = f.factors();
  const std::vector<element> slopes = f.diff(a);
  EXPECT_EQ(slopes[0] * h[1] + h[0] * slopes[1], p.diff(a));

  // Through rootof: the derivative of `h^3 + a*i*h + j = 0`.
  const zero z = *zeros(read("t^3+a*i*t+j+1"), t).begin();
  const element root = z.expanded().value().subs(a == 2).evalf();
  const element slope = z.diff(a).subs(a == 2).evalf();
  const element rest = slope * root * root + root * slope * root + root * root * slope +
                       read("i") * (root + 2 * slope);
  EXPECT_LT(GiNaC::ex_to<GiNaC::numeric>(norm(rest).coordinates()[0].evalf()).to_double(), 1e-20);

  const zero twice = listed(zeros(read("t^2+b*t+c"), t)).back();
  EXPECT_TRUE(mentions(message_of([&] { twice.diff(b); }), "cannot vary alone"));
}

}  // namespace

}  // namespace skewfactor::test
