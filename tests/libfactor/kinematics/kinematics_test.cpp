#include "tests/support/support.h"

namespace skewfactor::test {
namespace {

TEST(kinematics, poses_move_points) {
  EXPECT_EQ(act_on_point(dual("1-eps*(2*i+4*k)/2"), dual("j")), dual("2*i+j+4*k"));
  EXPECT_EQ(act_on_point(read("1+k"), read("i")), dual("j"));
  EXPECT_EQ(act_on_point(dual("t-k-eps*j"), 0), dual("2*i+2*t*j") / (t * t + 1));
  EXPECT_TRUE(mentions(message_of([] { act_on_point(dual("1+eps"), 0); }), "norm"));
  EXPECT_THROW(act_on_point(dual("1+i"), dual("1+j")), input_error);
  EXPECT_THROW(act_on_point(dual("eps*i"), 0), input_error);
}

TEST(kinematics, lines_and_matrices_move_as_points_do) {
  draws draw("DH", 5);
  const auto vector = [&] {
    return element::from_coordinates(
        draw.home, {0, draw.integer(1, 4), draw.integer(-4, 4), draw.integer(-4, 4)});
  };
  const auto cross = [](const element& x, const element& y) { return (x * y - y * x) / 2; };
  for (long round = 0; round < 30; ++round) {
    const element shift = 1 + dual("eps") * vector();
    const element pose = shift * (round % 3 + vector());
    const element x = vector();
    const element u = vector();
    const element image = act_on_point(pose, x);
    const line moved = act_on_line(pose, {u, cross(x, u)});
    EXPECT_EQ(moved.direction, act_on_point(pose, x + u) - image) << pose;
    EXPECT_EQ(moved.moment, cross(image, moved.direction)) << pose;

    const GiNaC::exvector& c = x.coordinates();
    const GiNaC::matrix column = to_homogeneous(pose).mul({{c[1]}, {c[2]}, {c[3]}, {1}});
    for (unsigned n = 0; n < 3; ++n) EXPECT_EQ(column(n, 0), image.coordinates()[n + 1]) << pose;
    EXPECT_TRUE((from_homogeneous(to_homogeneous(pose)) * conjugate(pose)).is_real()) << pose;
  }
  EXPECT_THROW(from_homogeneous({{-1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}}),
               input_error);
}

TEST(kinematics, axes_and_angles) {
  const element turn = dual("t-k-eps*j");
  const line axis = joint_axis(turn, t);
  EXPECT_EQ(axis.moment, dual("-j") * axis.direction.coordinates()[3]);
  // At t = 1 it is 1 - k, a quarter turn backwards about k.
  EXPECT_EQ(axis.direction * joint_angle(turn, t).subs(t == 1), dual("-k*Pi/2"));
  const element slide = dual("t-1-3*eps*i");
  const line way = joint_axis(slide, t);
  EXPECT_EQ(way.direction * joint_angle(slide, t) / GiNaC::abs(way.direction.coordinates()[1]),
            act_on_point(slide, 0));
  EXPECT_THROW(joint_axis(dual("t^2+i"), t), input_error);
}

}  // namespace
}  // namespace skewfactor::test
