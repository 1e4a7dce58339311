// PH curves and their frames, after Farouki, Dospra and Sakkalis.
#include "tests/support/support.h"

namespace skewfactor::test {
namespace {

const element i = algebra().unit("i");

/// Checks the frame from its three vectors alone.
void expect_minimal_rotation(const element& generator) {
  const adapted_frame frame = rotation_minimizing_frame(generator, t);
  const ph_curve curve = ph_curve_of(generator, t);
  EXPECT_EQ(frame.tangent * curve.speed, curve.hodograph) << generator;
  EXPECT_EQ(frame.u * frame.u, -1);
  EXPECT_EQ(frame.u * frame.v, frame.tangent);
  // The angular velocity has the component `u' . v` along the tangent.
  EXPECT_EQ(element((frame.u.diff(t) * frame.v).coordinates()[0]), 0) << generator;
  EXPECT_EQ(frame.rotation * algebra().unit("j"), frame.u * frame.rotation);
}

TEST(rrmf, bernstein_and_power_form) {
  const std::vector<element> control = read_all({"1+j", "a*i", "2-k"});
  const element p = from_bernstein(control, t);
  EXPECT_EQ(p, read("(1+j)*(1-t)^2+2*a*i*t*(1-t)+(2-k)*t^2"));
  EXPECT_EQ(to_bernstein(p, t), control);
  EXPECT_TRUE(mentions(message_of([] { from_bernstein({}, t); }), "needs a coefficient"));
}

TEST(rrmf, the_curve_has_a_polynomial_speed) {
  const ph_curve curve = ph_curve_of(read("(1+k)*t^2+a*j*t+i"), t);
  EXPECT_EQ(curve.position.diff(t), curve.hodograph);
  EXPECT_EQ(curve.position.subs(t == 0), 0);
  EXPECT_EQ(norm(curve.hodograph), GiNaC::pow(curve.speed, 2));
  EXPECT_EQ(curve.position.degree(t), 5);
}

TEST(rrmf, the_family_is_the_published_one) {
  const element p = rrmf_generator(read("b+x*i+y*j+z*k"), symbol("xi"), t);
  EXPECT_EQ(p,
            read("t^2+(b+x*i+y*j+z*k)*t+(b^2+x^2-y^2-z^2)/4+(xi*i+b*(x*i+y*j+z*k)+x*(y*k-z*j))/2"));
  EXPECT_EQ(rrmf_defect(p, t), 0);
  EXPECT_TRUE(is_rrmf(p, t));
  const auto roots = quadratic_zeros(p, t);
  EXPECT_TRUE(roots.unresolved().empty());
  for (const zero& z : roots) {
    EXPECT_FALSE(mentions(text(z), "rootof"));
    EXPECT_TRUE(z.verify(p)) << z;
  }
}

TEST(rrmf, the_defect_agrees_with_the_bernstein_form) {
  const std::vector<element> a = read_all({"1+2*j", "c*i-k", "3+i+k"});
  const element difference = a[2] * i * conjugate(a[0]) - a[1] * i * conjugate(a[1]);
  EXPECT_EQ(rrmf_defect(from_bernstein(a, t), t), difference - difference.coordinates()[0]);
}

TEST(rrmf, shapes) {
  const auto shape = [](const char* b, int xi) {
    return ph_curve_of(rrmf_generator(read(b), xi, t), t).shape;
  };
  EXPECT_EQ(shape("2+3*i", 5), curve_shape::straight);
  EXPECT_EQ(shape("2+j-k", 0), curve_shape::planar);
  EXPECT_EQ(shape("2+j-k", 1), curve_shape::spatial);
  EXPECT_EQ(shape("i+j", 0), curve_shape::spatial);
  EXPECT_EQ(ph_curve_of(read("0"), t).shape, curve_shape::point);
}

TEST(rrmf, the_frame_does_not_turn_about_the_tangent) {
  draws draw("H", 5);
  for (int round = 0; round < 6; ++round) {
    const element scale = round % 2 == 0 ? element(1) : draw.constant(2) + 3;
    expect_minimal_rotation(scale * rrmf_generator(draw.constant(2), draw.integer(-2, 2), t));
  }
  expect_minimal_rotation(rrmf_generator(read("j"), symbol("xi"), t));
  expect_minimal_rotation(rrmf_generator(read("sqrt(2)*j+i"), 1, t));
}

TEST(rrmf, frames_beyond_the_first_class) {
  // A complex right factor twists the frame and leaves the direction of the tangent.
  for (const char* generator : {"t^2+j*t+3*j", "(t-j)*(t-i)", "(t-j)*(t-1-2*i)^3", "1+k"}) {
    ASSERT_TRUE(is_rrmf(read(generator), t)) << generator;
    expect_minimal_rotation(read(generator));
  }
  EXPECT_NE(rrmf_defect(read("(t-j)*(t-1-2*i)"), t), 0);
}

TEST(rrmf, most_curves_have_no_rational_frame) {
  for (const char* generator : {"t+i+j", "t^2+(1+i+j)*t+k", "t^2+a*j*t+i+k"}) {
    EXPECT_FALSE(is_rrmf(read(generator), t)) << generator;
    EXPECT_TRUE(mentions(message_of([&] { rotation_minimizing_frame(read(generator), t); }),
                         "no rational"));
  }
  EXPECT_TRUE(mentions(message_of([] { is_rrmf(read("t+i", "S"), t); }), "over H"));
}

TEST(rrmf, sine_and_cosine_are_related) {
  EXPECT_TRUE(is_rrmf(read("t^2+(cos(x)*j+sin(x)*k)*t-1/4+i"), t));
}

}  // namespace

}  // namespace skewfactor::test
