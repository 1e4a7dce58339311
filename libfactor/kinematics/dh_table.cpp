// Denavit-Hartenberg parameters from the axes of a loop.
#include "libfactor/kinematics/linkage.h"

namespace skewfactor::core {
namespace {

/// The common normal of two axes.
struct normal {
  measured_vector along;
  /// Its feet on the two axes, as multiples of their directions from their points.
  formula on_first = 0;
  formula on_second = 0;
  formula length = 0;
  formula sine = 0;
};

vector3 any_normal(const vector3& u, const search_context& ctx) {
  for (std::size_t n = 0;; ++n) {
    vector3 unit;
    unit[n] = 1;
    vector3 found = cross(u, unit);
    if (n == 2 || std::any_of(found.begin(), found.end(),
                              [&](const formula& c) { return is_known_nonzero(c, ctx); }))
      return found;
  }
}

normal between(const joint& a, const joint& b, bool are_parallel, const search_context& ctx) {
  const vector3& u = a.axis.direction;
  const vector3& v = b.axis.direction;
  const vector3 way = named(b.point - a.point, 's');
  const vector3 n = cross(u, v);
  if (are_parallel || vanishes(n, ctx)) {
    // Both points are nearest to the origin, so the way between them is a normal.
    if (vanishes(way, ctx)) return {measured_vector(any_normal(u, ctx), ctx)};
    const measured_vector along(way, ctx);
    return {along, 0, 0, along.scale * along.length};
  }
  const formula scale = inverse(dot(n, n), theorem::poles_are_reported);
  normal found{measured_vector(n, ctx), dot(cross(way, v), n) * scale,
               dot(cross(way, u), n) * scale};
  found.length = settled(dot(way, found.along.direction)) *
                 inverse(found.along.length, theorem::poles_are_reported);
  found.sine = found.along.scale * found.along.length;
  if (is_negative(found.length)) {
    found.along.direction = -1 * found.along.direction;
    found.length = -found.length;
    found.sine = -found.sine;
  }
  return found;
}

}  // namespace

bool coincide(const joint& a, const joint& b, bool are_parallel, const search_context& ctx) {
  if (a.kind != b.kind ||
      !(are_parallel || vanishes(cross(a.axis.direction, b.axis.direction), ctx)))
    return false;
  return a.kind == joint_kind::prismatic || vanishes(b.point - a.point, ctx);
}

std::vector<dh_row> dh_table(const std::vector<joint>& loop, bool are_parallel,
                             const search_context& ctx) {
  std::vector<normal> normals;
  normals.reserve(loop.size());
  for (std::size_t n = 0; n < loop.size(); ++n)
    normals.push_back(between(loop[n], loop[(n + 1) % loop.size()], are_parallel, ctx));
  std::vector<dh_row> rows;
  rows.reserve(loop.size());
  for (std::size_t n = 0; n < loop.size(); ++n) {
    const normal& before = normals[(n + loop.size() - 1) % loop.size()];
    const normal& after = normals[n];
    const measured_vector& axis = loop[n].axis;
    const formula turn = dot(cross(before.along.direction, after.along.direction), axis.direction);
    rows.push_back(
        {{settled(turn) * inverse(axis.length, theorem::poles_are_reported),
          settled(dot(before.along.direction, after.along.direction))},
         settled(after.on_first - before.on_second) * axis.length,
         after.length,
         {after.sine, settled(dot(axis.direction, loop[(n + 1) % loop.size()].axis.direction))}});
  }
  return rows;
}

}  // namespace skewfactor::core
