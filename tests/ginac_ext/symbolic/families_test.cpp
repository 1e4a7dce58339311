// Charts, subfamilies and dimensions.
#include "tests/support/support.h"

namespace skewfactor::test {
namespace {

bool has_equation(const result& family) {
  const GiNaC::lst all = family.conditions();
  return std::any_of(all.begin(), all.end(),
                     [](const GiNaC::ex& c) { return c.info(GiNaC::info_flags::relation_equal); });
}

TEST(families, charts_have_free_parameters_and_cover_the_poles) {
  struct covered {
    const char* algebra;
    const char* p;
    std::vector<std::string> members;
  };
  for (const auto& [name, input, members] : std::vector<covered>{
           {"H", "t^2+9", {"3*i", "-3*i", "3*j", "-3*k", "i-2*j+2*k"}},
           {"H", "t^2+7", {"sqrt(7)*i", "-sqrt(7)*i", "sqrt(7)*k"}},
           {"S", "t^2-1", {"j", "-j", "k", "-k", "i+j+k", "i-j+k", "5*i+5*j-k", "-1"}},
           {"S", "t^2", {"0", "i+j", "i-j", "i+k", "5*i-3*j-4*k"}},
           {"DH", "t^2+1", {"i+eps*j", "-i+eps*k", "k-eps*i", "-j"}}}) {
    const element p = read(input, name);
    const auto charts = zeros(p, t).parametrized();
    for (const zero& chart : charts) {
      EXPECT_FALSE(has_equation(chart)) << chart;
      EXPECT_EQ(chart.dimension(), static_cast<long>(chart.parameters().nops())) << chart;
      EXPECT_TRUE(is_zero_of(chart, p, side::right));
    }
    for (const std::string& member : members)
      EXPECT_TRUE(holds(charts, read(member, name))) << input << member;
    EXPECT_FALSE(holds(charts, read("2+i", name)));
  }
}

TEST(families, a_sphere_is_rational_if_it_has_a_rational_point) {
  for (const auto& [input, has_point] : {std::pair("t^2+6", true),
                                         {"t^2+t+3", true},
                                         {"t^2+1234567/9", false},
                                         {"t^2+1234566", true},
                                         {"t^2+28", false}})
    EXPECT_EQ(!mentions(run({"zeros", "--parametrize", input}).out, "sqrt"), has_point) << input;
}

TEST(families, a_dimension_does_not_count_idle_parameters) {
  const factorization lines = *factorizations(dual("t^2+1"), t).begin();
  EXPECT_EQ(lines.parameters().nops(), 6U);
  EXPECT_EQ(lines.dimension(), 4);
  EXPECT_EQ(lines.sample().dimension(), 0);
}

TEST(families, some_parameters_can_be_fixed) {
  const zero sphere = *zeros(read("t^2+25"), t).begin();
  const GiNaC::lst u = sphere.parameters();
  const zero circle = sphere.specialize({u[0] == 3});
  EXPECT_EQ(circle.dimension(), 1);
  EXPECT_TRUE(mentions(text(circle), "with u2^2 + u3^2 == 16"));
  EXPECT_TRUE(circle.contains(read("3*i-4*k")));
  EXPECT_FALSE(circle.contains(read("4*i-3*k")));
  EXPECT_TRUE(mentions(message_of([&] { sphere.specialize({u[0] == 6}); }), "no member"));
}

TEST(families, a_condition_gives_the_subfamily) {
  const zero sphere = *zeros(read("t^2+1"), t).begin();
  const GiNaC::lst u = sphere.parameters();
  const element k = read("k");
  const auto poles = sphere.subfamily({equation(sphere.value() * k, k * sphere.value())});
  EXPECT_EQ(poles.count(), GiNaC::numeric(2));
  EXPECT_TRUE(holds(poles, k) && holds(poles, -k));
  EXPECT_EQ(sphere.subfamily({u[0] == 2}).status(), status::none);
  const auto half = sphere.subfamily({u[2] > 0});
  EXPECT_EQ(half.status(), status::infinite);
  EXPECT_TRUE(holds(half, k));
  EXPECT_FALSE(holds(half, -k));
  EXPECT_THROW(sphere.subfamily({u[0]}), input_error);
}

TEST(families, a_vertical_axis_leaves_a_plane) {
  const program_run done =
      run({}, R"(algebra(DH): F = factorizations(t^2+1)[0]: d = motions(F)[0][1]:
      V = subfamily(F, d*k == k*d): dimension(V); nops(parameters(V[0]));
      contains(V, {t-k-eps*i, t+k+eps*i}); contains(V, {t-i, t+i}); verify(simplify(V[1]), t^2+1);)");
  EXPECT_EQ(done.out + done.err, "2\n2\n1\n0\n1\n");
}

}  // namespace
}  // namespace skewfactor::test
