// Motions and curves in the shell.
#include "ginac_ext/shell/functions.h"

namespace skewfactor::shell {
namespace {

using GiNaC::ex;
using GiNaC::lst;

ex named(const char* name, const ex& value) { return word(name) == value; }

ex class_of(arguments& a) {
  const motion_class found = classify_motion(a.element_at(0), a.variable_at(1));
  return lst{named("motion", truth(found.is_motion)), named("generic", truth(found.is_generic)),
             named("bounded", truth(found.is_bounded)), named("miss", found.miss)};
}

ex motions_of(arguments& a) {
  static constexpr std::array names{"identity",         "rotation",           "translation",
                                    "vertical_darboux", "conformal_rotation", "transversion",
                                    "scaling"};

  lst all;
  for (const elementary_motion& motion : to_factorization(a[0]).expanded().motions()) {
    all.append(
        lst{word(names.at(static_cast<std::size_t>(motion.kind))), motion.direction, motion.point});
  }
  return all;
}

ex shape_of(arguments& a) {
  static constexpr std::array names{"point", "straight", "planar", "spatial"};
  return word(
      names.at(static_cast<std::size_t>(ph_curve_of(a.element_at(0), a.variable_at(1)).shape)));
}

}  // namespace

function_group motion_functions() {
  return {
      "Motions and curves",
      {
          {"classify_motion(p [, t])",
           "Whether p is a motion, generic and bounded, and the dual part of its norm.",
           "algebra(DH): classify_motion(t-k-eps*j);", class_of},
          {"project_to_motion(p [, t])", "{the nearest motion polynomial, its distance}.",
           "algebra(DH): project_to_motion(t-k-eps*(j+0.001*k));",
           [](arguments& a) -> ex {
             const motion_projection found = project_to_motion(a.element_at(0), a.variable_at(1));
             return lst{found.nearest, found.distance};
           }},
          {"motions(factorization)",
           "{kind, direction, point} for each factor over DH, or with a real norm in Cl+(4,1,0).",
           "algebra(DH): motions(factorizations(t-k-eps*j)[0]);", motions_of},
          {"from_bernstein(coefficients [, t])",
           "The polynomial with these Bernstein coefficients.", "from_bernstein({1, i, j});",
           [](arguments& a) -> ex {
             return from_bernstein(a.elements_at(0), a.variable_at(1, 0));
           }},
          {"to_bernstein(p [, t])", "The Bernstein coefficients.", "to_bernstein(t^2+i);",
           [](arguments& a) -> ex {
             return list_of(to_bernstein(a.element_at(0), a.variable_at(1)));
           }},
          {"ph_curve(A [, t])",
           "{position, hodograph, speed} of the curve with the derivative A*i*conjugate(A).",
           "ph_curve(t+j);",
           [](arguments& a) -> ex {
             const ph_curve curve = ph_curve_of(a.element_at(0), a.variable_at(1));
             return lst{curve.position, curve.hodograph, curve.speed};
           }},
          {"curve_shape(A [, t])", "Whether that curve is straight, planar or spatial.",
           "curve_shape(rrmf_generator(j, 1));", shape_of},
          {"is_rrmf(A [, t])", "1 if it has a rational rotation-minimizing frame.",
           "is_rrmf(t^2+j*t-1/4+i);",
           [](arguments& a) -> ex { return truth(is_rrmf(a.element_at(0), a.variable_at(1))); }},
          {"rrmf_defect(A [, t])", "What must vanish for an RRMF quintic of class I.",
           "rrmf_defect(t^2+j*t+c);",
           [](arguments& a) -> ex { return rrmf_defect(a.element_at(0), a.variable_at(1)); }},
          {"rrmf_generator(B, xi [, t])",
           "The monic quadratic without defect that has the middle coefficient B.",
           "rrmf_generator(b+j, xi);",
           [](arguments& a) -> ex {
             return rrmf_generator(a.element_at(0), a[1], a.variable_at(2, 0));
           }},
          {"rotation_minimizing_frame(A [, t])", "{tangent, u, v} as rational functions.",
           "rotation_minimizing_frame(t+j);",
           [](arguments& a) -> ex {
             const adapted_frame frame =
                 rotation_minimizing_frame(a.element_at(0), a.variable_at(1));
             return lst{frame.tangent, frame.u, frame.v};
           }},
      }};
}

}  // namespace skewfactor::shell
