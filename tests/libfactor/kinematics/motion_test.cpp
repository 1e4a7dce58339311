#include "tests/support/support.h"

namespace skewfactor::test {
namespace {

/// The image of a point, times the norm.
element moved(const element& by, const element& point) {
  const element eps = dual("eps");
  const GiNaC::exvector& c = by.coordinates();
  const element p = element::from_coordinates(by.algebra(), {c[0], c[1], c[2], c[3]});
  return (2 * p - by) * (1 + eps * point) * conjugate(by);
}

TEST(classification, tells_generic_and_bounded) {
  const std::vector<std::tuple<std::string, bool, bool, bool>> cases{
      {"(t-i-eps*j)*(t-2*k)", true, true, true},
      {"t^2+1+eps*i", true, false, true},
      {"t^2-2+eps*i", true, false, false},
      {"1+eps*i*t", true, false, false},
      {"t-i+eps", false, true, true},
      {"eps*t", false, false, false}};
  for (const auto& [p, motion, generic, bounded] : cases) {
    const motion_class found = classify_motion(dual(p), t);
    EXPECT_EQ(std::tuple(found.is_motion, found.is_generic, found.is_bounded),
              std::tuple(motion, generic, bounded))
        << p;
  }
  EXPECT_TRUE(classify_motion(dual("t-i+eps"), t).miss.is_equal(2 * t));
  EXPECT_THROW(classify_motion(read("t-i"), t), input_error);
}

TEST(naming, a_rotation_fixes_its_axis_and_a_darboux_motion_slides_along_it) {
  for (const char* input : {"t-1-2*i+j-eps*(i+2*j-3*k)", "t-1-2*i+j-eps*(5+i-3*k)"}) {
    const element factor = dual(input);
    const elementary_motion found = factorizations(factor, t).begin()->motions().at(0);
    EXPECT_EQ(found.direction, dual("2*i-j"));
    const element eps = dual("eps");
    const element shift =
        moved(factor, found.point) - norm(factor).coordinates()[0] * (1 + eps * found.point);
    EXPECT_EQ(shift * found.direction, found.direction * shift) << input;
    EXPECT_EQ(found.kind, shift == 0 ? motion_kind::rotation : motion_kind::vertical_darboux)
        << input;
  }
}

TEST(naming, covers_translations_and_the_identity) {
  const auto motions = factorizations(dual("(t-1-eps*j)*(t-2)"), t,
                                      {.order = {number("(t-1)^2"), number("(t-2)^2")}})
                           .begin()
                           ->motions();
  EXPECT_EQ(motions.at(0).kind, motion_kind::translation);
  EXPECT_EQ(motions.at(0).direction, dual("j"));
  EXPECT_EQ(motions.at(1).kind, motion_kind::identity);
}

TEST(projection, moves_rounded_data_a_little) {
  const element exact = dual("(t-i/3-eps*j)*(t-j-k/7-eps*i)");
  const element noise = dual("eps*(0.001*t*i-0.002+0.001*k)");
  const motion_projection found = project_to_motion(exact + noise, t);
  EXPECT_TRUE(classify_motion(found.nearest, t).is_motion);
  EXPECT_EQ(found.nearest.coeff(t, 2), 1);
  // No motion polynomial is nearer, and so the one that the data came from is not.
  EXPECT_TRUE(found.distance.evalf() > 0 &&
              found.distance.evalf() <= number("sqrt(6)/1000").evalf());
  EXPECT_EQ(factorizations(found.nearest, t, {.factors = factor_kind::motion}).count(), 2);
  EXPECT_EQ(project_to_motion(exact, t).nearest, exact);
}

}  // namespace
}  // namespace skewfactor::test
