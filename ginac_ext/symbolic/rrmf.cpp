#include <skewfactor/errors.h>
#include <skewfactor/rrmf.h>
#include "ginac_ext/symbolic/exact_bridge.h"
#include "libfactor/answer/symbol_context.h"
#include "libfactor/bridge/ex_writer.h"
#include "libfactor/kinematics/ph_curve.h"

namespace skewfactor {
namespace {

using core::exact_element;
using core::polynomial;
using core::scalar;
using GiNaC::ex;
using GiNaC::symbol;

const core::algebra_table& quaternions() { return internals::table(algebra()); }

polynomial generator_in(const element& x, const symbol& t) {
  if (x.algebra() != algebra()) {
    throw input_error("a PH curve comes from a polynomial over H, not over " + x.algebra().name());
  }
  return core::with_known_relations(exact_input({x}, t)[0]);
}

std::optional<polynomial> frame_rotation(const element& generator, const symbol& t) {
  const polynomial a = generator_in(generator, t);
  if (a.degree() < 0) throw input_error("the zero polynomial gives no curve, and so no frame");
  const std::optional<polynomial> w = core::untwisting_factor(a);
  if (!w) return std::nullopt;
  const polynomial q = a * conjugate(*w);
  return divide_right(q, core::from_real(core::real_factor(q))).quotient;
}

}  // namespace

element from_bernstein(const std::vector<element>& control, const symbol& t) {
  if (control.empty()) throw input_error("a Bernstein form needs a coefficient");
  const auto n = static_cast<long>(control.size()) - 1;
  element sum(control.front().algebra(), 0);
  for (long m = 0; m <= n; ++m) {
    if (control[m].has(t)) throw input_error("a Bernstein coefficient cannot hold " + t.get_name());
    sum += control[m] *
           (GiNaC::binomial(GiNaC::numeric(n), m) * GiNaC::pow(t, m) * GiNaC::pow(1 - t, n - m));
  }
  return sum.expand();
}

std::vector<element> to_bernstein(const element& p, const symbol& t) {
  const exact_input in({p}, t);
  const long n = std::max(in[0].degree(), 0L);
  std::vector<element> control;
  for (long m = 0; m <= n; ++m) {
    exact_element sum;
    for (long k = 0; k <= m; ++k)
      sum = sum + scalar(core::binomial(m, k) / core::binomial(n, k)) * in[0][k];
    control.push_back(in.to_element(sum));
  }
  return control;
}

ph_curve ph_curve_of(const element& generator, const symbol& t) {
  const polynomial a = generator_in(generator, t);
  const polynomial tangent = core::hodograph(a);
  std::vector<exact_element> integral{0};
  for (long n = 0; n <= tangent.degree(); ++n)
    integral.push_back(scalar(core::rational(1, n + 1)) * tangent[n]);
  return {to_element(quaternions(), polynomial(integral), t), to_element(quaternions(), tangent, t),
          core::to_ex(core::coordinate(norm(a), 0), t), core::shape_of(a)};
}

bool is_rrmf(const element& generator, const symbol& t) {
  return frame_rotation(generator, t).has_value();
}

element rrmf_defect(const element& generator, const symbol& t) {
  const polynomial a = generator_in(generator, t);
  if (a.degree() > 2)
    throw input_error(
        "the defect is for quintics, whose generator has degree 2; is_rrmf takes any");
  const exact_element i = exact_element::unit(quaternions(), 1);
  const exact_element difference =
      a[2] * i * conjugate(a[0]) - scalar(core::rational(1, 4)) * a[1] * i * conjugate(a[1]);
  return to_element(quaternions(), polynomial::constant(difference - difference[0]), t);
}

element rrmf_generator(const element& b, const ex& xi, const symbol& t) {
  const element parameter(b.algebra(), xi);
  if (generator_in(b, t).degree() > 0 || parameter.has(t) || !parameter.is_real()) {
    throw input_error("B must be a constant, and xi a real constant");
  }
  // The defect vanishes when `i*conjugate(C)` is `B*i*conjugate(B)/4` up to a real number.
  const element i = algebra().unit("i");
  const element real_number = parameter / 2 + b.coordinates()[0] * b.coordinates()[1] / 2;
  return (t * t + b * t + (real_number - b * i * conjugate(b) / 4) * i).expand();
}

adapted_frame rotation_minimizing_frame(const element& generator, const symbol& t) {
  const std::optional<polynomial> q = frame_rotation(generator, t);
  if (!q) throw input_error("this curve has no rational rotation-minimizing frame");
  const core::real_polynomial size = core::coordinate(norm(*q), 0);
  const auto image = [&](std::size_t unit) {
    const polynomial turned = *q * exact_element::unit(quaternions(), unit) * conjugate(*q);
    const core::real_polynomial common =
        gcd(core::real_factor(turned), size, core::theorem::generic_values);
    GiNaC::exvector coordinates;
    for (std::size_t n = 0; n < quaternions().dimension(); ++n) {
      coordinates.push_back(core::to_ex(core::coordinate(turned, n) / common, t) /
                            core::to_ex(size / common, t));
    }
    return element::from_coordinates(algebra(), coordinates);
  };
  return {image(1), image(2), image(3), to_element(quaternions(), *q, t)};
}

}  // namespace skewfactor
