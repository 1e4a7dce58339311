#include <skewfactor/errors.h>
#include <skewfactor/kinematics.h>
#include "ginac_ext/symbolic/exact_bridge.h"
#include "ginac_ext/symbolic/motion_input.h"

namespace skewfactor {
namespace {

using GiNaC::ex;

element vector_of(const ex& x, const ex& y, const ex& z) {
  return element::from_coordinates(algebra("DH"), {0, x, y, z});
}

element part_of(const element& x, std::size_t first) {
  const GiNaC::exvector& c = x.coordinates();
  return element::from_coordinates(x.algebra(),
                                   {c[first], c[first + 1], c[first + 2], c[first + 3]});
}

element as_pose(const element& given) {
  element pose = as_dual(given);
  const element size = norm(pose);
  if (!size.is_real() || size.is_zero()) {
    throw input_error(core::to_text(pose) + " is no pose: its norm " +
                      (size.is_zero() ? "is zero" : "is not real"));
  }
  return pose;
}

element as_vector(const element& given) {
  const element x = as_dual(given);
  const GiNaC::exvector& c = x.coordinates();
  element vector = vector_of(c[1], c[2], c[3]);
  if (vector != x)
    throw input_error(core::to_text(x) + " is no point or vector: it may hold only i, j and k");
  return vector;
}

/// The h of a linear motion `(t - h)*leading`, without its real part, and that real part.
std::pair<element, ex> generator_of(const element& factor, const GiNaC::symbol& t) {
  const element p = as_pose(factor);
  if (p.degree(t) != 1) throw input_error("a joint is a polynomial of degree 1");
  const element h = simplified(-p.coeff(t, 0) * inverse(p.coeff(t, 1)));
  if (h.is_real()) throw input_error("this factor does not move");
  return {h - h.coordinates()[0], h.coordinates()[0]};
}

}  // namespace

element act_on_point(const element& pose, const GiNaC::ex& point) {
  const element c = as_pose(pose);
  const element p = part_of(c, 0);
  const element q = part_of(c, 4);
  return simplified((p * as_vector(element(point)) * conjugate(p) - 2 * q * conjugate(p)) /
                    norm(p));
}

line act_on_line(const element& pose, const line& given) {
  const element c = as_pose(pose);
  const element axis =
      as_vector(given.direction) - c.algebra().unit("eps") * as_vector(given.moment);
  const element image = simplified(c * axis * conjugate(c) / norm(part_of(c, 0)));
  return {part_of(image, 0), -part_of(image, 4)};
}

line joint_axis(const element& factor, const GiNaC::symbol& t) {
  const element axis = generator_of(factor, t).first;
  if (part_of(axis, 0).is_zero()) return {part_of(axis, 4), vector_of(0, 0, 0)};
  return {part_of(axis, 0), -part_of(axis, 4)};
}

ex joint_angle(const element& factor, const GiNaC::symbol& t) {
  const auto [axis, centre] = generator_of(factor, t);
  const bool slides = part_of(axis, 0).is_zero();
  const ex length = GiNaC::sqrt(simplified(norm(part_of(axis, slides ? 4 : 0))).coordinates()[0]);
  return slides ? 2 * length / (t - centre) : -2 * GiNaC::atan2(length, t - centre);
}

GiNaC::matrix to_homogeneous(const element& pose) {
  const element c = as_pose(pose);
  GiNaC::matrix m(4, 4);
  m(3, 3) = 1;
  for (unsigned column = 0; column < 4; ++column) {
    const element image = column < 3 ? act_on_point(part_of(c, 0), c.algebra().unit(column + 1))
                                     : act_on_point(c, vector_of(0, 0, 0));
    for (unsigned row = 0; row < 3; ++row) m(row, column) = image.coordinates()[row + 1];
  }
  return m;
}

element from_homogeneous(const GiNaC::matrix& m) {
  if (m.rows() != 4 || m.cols() != 4)
    throw input_error("a homogeneous matrix has four rows and four columns");
  const algebra home("DH");
  const auto column = [&](unsigned n) { return vector_of(m(0, n), m(1, n), m(2, n)); };
  // If p turns the units into the columns, this sum is `4*p*scalar(conjugate(p)*x)/norm(p)`.
  element p(home, 0);
  for (std::size_t n = 0; n < 4 && p.is_zero(); ++n) {
    const element x = home.unit(n);
    p = simplified(x - column(0) * x * home.unit(1) - column(1) * x * home.unit(2) -
                   column(2) * x * home.unit(3));
  }
  const auto is_right = [&](const element& pose) {
    const GiNaC::matrix difference = to_homogeneous(pose).sub(m);
    const ex entries = difference;
    return std::all_of(entries.begin(), entries.end(), vanishes);
  };
  element pose = simplified((1 - home.unit("eps") * column(3) / 2) * p / 4);
  if (p.is_zero() || !is_right(pose)) {
    throw input_error(
        "this is no rigid motion: the matrix needs a rotation that is exactly orthogonal, with the "
        "determinant 1, and the last row 0, 0, 0, 1");
  }
  return pose;
}

}  // namespace skewfactor
