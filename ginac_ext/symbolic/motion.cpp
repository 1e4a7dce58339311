#include "libfactor/kinematics/motion.h"

#include <skewfactor/errors.h>
#include <skewfactor/motion.h>

#include "ginac_ext/symbolic/result_data.h"

namespace skewfactor {
namespace {

exact_input motion_input(const element& p, const GiNaC::symbol& t) {
  exact_input in({p}, t);
  if (!in.algebra.dual_unit()) {
    throw input_error("the Study condition belongs to DH, DS and their forms, not to " +
                      in.algebra.name());
  }
  if (has_symbols(in[0])) throw input_error("a motion needs real algebraic coefficients here");
  return in;
}

}  // namespace

motion_class classify_motion(const element& p, const GiNaC::symbol& t) {
  const core::motion_class found(motion_input(p, t)[0]);
  return {core::to_ex(found.miss, t), found.is_motion, found.is_generic, found.is_bounded};
}

motion_projection project_to_motion(const element& p, const GiNaC::symbol& t) {
  const exact_input in = motion_input(p, t);
  const core::projected_motion found = core::project_to_motion(in.algebra, in[0]);
  return {in.to_element(found.nearest), GiNaC::sqrt(core::to_ex(found.squared_distance))};
}

elementary_motion from_axis(motion_kind kind, const element& axis) {
  const GiNaC::exvector& c = axis.coordinates();
  const auto vector = [&](const GiNaC::ex& x, const GiNaC::ex& y, const GiNaC::ex& z) {
    return element::from_coordinates(axis.algebra(), {0, x, y, z});
  };
  if (kind == motion_kind::identity || kind == motion_kind::translation)
    return {kind, vector(c[5], c[6], c[7]), vector(0, 0, 0)};
  const GiNaC::ex size = c[1] * c[1] + c[2] * c[2] + c[3] * c[3];
  return {kind, vector(c[1], c[2], c[3]),
          vector((c[6] * c[3] - c[7] * c[2]) / size, (c[7] * c[1] - c[5] * c[3]) / size,
                 (c[5] * c[2] - c[6] * c[1]) / size)};
}

}  // namespace skewfactor
