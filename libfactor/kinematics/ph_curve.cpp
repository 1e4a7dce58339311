#include "libfactor/kinematics/ph_curve.h"
#include <skewfactor/errors.h>
#include "libfactor/base/limits.h"

namespace skewfactor::core {
namespace {

const algebra_table& quaternions() { return algebra_table::named("H"); }
exact_element unit_i() { return exact_element::unit(quaternions(), 1); }

}  // namespace

polynomial hodograph(const polynomial& a) { return a * unit_i() * conjugate(a); }

curve_shape shape_of(const polynomial& a) {
  const polynomial tangent = hodograph(a);
  std::vector<scalar_vector> rows;
  for (const exact_element& c : tangent.coefficients())
    rows.push_back(c.coordinates(quaternions()));
  return static_cast<curve_shape>(row_reduce(rows, theorem::generic_values).size());
}

// A root of W of multiplicity k is a simple pole of the twist `n/d`, with the residue `k/(2*i)`. So
// the factors of W are gcds, as in the integration of rational functions by Rothstein and Trager.
std::optional<polynomial> untwisting_factor(const polynomial& a) {
  const real_polynomial twist = coordinate(conjugate(a) * derivative(a), 1);
  const real_polynomial speed = coordinate(norm(a), 0);
  const real_polynomial d =
      monic(speed / gcd(speed, twist, theorem::generic_values), theorem::generic_values);
  const real_polynomial n = divide_right(twist * d, speed, theorem::generic_values).quotient;
  if (!is_squarefree(d)) return std::nullopt;

  polynomial w = polynomial::constant(1);
  real_polynomial rest = d;
  const real_polynomial slope = derivative(d);
  std::optional<scalar> sum_of_squares;
  for (long k = 1; rest.degree() > 0; ++k) {
    if (k == 2) {
      // The squares of the multiplicities add up to a trace, which bounds them.
      const real_polynomial trace =
          scalar(-4) * n * n % rest * inverse_modulo(slope * slope, rest, theorem::generic_values);
      sum_of_squares = (trace * derivative(rest) % rest)[rest.degree() - 1];
    }
    if (sum_of_squares &&
        (!sum_of_squares->is_rational() || !sum_of_squares->as_rational().is_integer() ||
         sum_of_squares->as_rational() < k * k)) {
      return std::nullopt;
    }
    if (k > limits::frame_multiplicity) {
      throw limit_error("a rational frame would have a degree above " +
                        std::to_string(limits::frame_multiplicity));
    }
    const real_polynomial poles =
        gcd(rest, scalar(4) * n * n + scalar(k * k) * slope * slope, theorem::generic_values);
    if (poles.degree() == 0) continue;
    const polynomial at_poles = scalar(2) * unit_i() * from_real(n) - from_real(scalar(k) * slope);
    w = w * pow(gcd_right(from_real(poles), at_poles, theorem::generic_values), k);
    rest = rest / poles;
  }
  return w;
}

}  // namespace skewfactor::core
