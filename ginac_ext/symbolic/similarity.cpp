#include <skewfactor/errors.h>
#include <skewfactor/similarity.h>

#include "ginac_ext/symbolic/exact_bridge.h"

namespace skewfactor {

using core::exact_element;

std::optional<element> quasi_similarity(const GiNaC::ex& a, const GiNaC::ex& b) {
  const exact_input in({a, b});
  if (!in.algebra.is_quaternion()) {
    throw input_error("similarity is offered for quaternion algebras, not for " +
                      in.algebra.name());
  }
  const exact_element x = in[0][0];
  const exact_element y = in[1][0];
  if (x.has_symbols() || y.has_symbols()) {
    throw undecided("similarity depends on the values of the symbols");
  }
  if (x[0] != y[0] || norm(x) != norm(y)) return std::nullopt;
  std::vector<core::scalar_vector> columns;
  for (std::size_t n = 0; n < in.algebra.dimension(); ++n) {
    const exact_element unit = exact_element::unit(in.algebra, n);
    columns.push_back((x * unit - unit * y).coordinates(in.algebra));
  }
  const auto kernel =
      solve_linear(columns, core::scalar_vector(columns.size()), core::theorem::generic_values)
          ->directions;
  // A quadratic form that vanishes on a basis and on the sums of its pairs vanishes everywhere.
  for (std::size_t m = 0; m < kernel.size(); ++m) {
    for (std::size_t n = m; n < kernel.size(); ++n) {
      exact_element h(&in.algebra, kernel[m]);
      if (n != m) h = h + exact_element(&in.algebra, kernel[n]);
      if (try_inverse(h, core::theorem::generic_values))
        return in.to_element(primitive_part(h, core::theorem::generic_values));
    }
  }
  return in.to_element(
      primitive_part(exact_element(&in.algebra, kernel.at(0)), core::theorem::generic_values));
}

std::optional<element> similarity(const GiNaC::ex& a, const GiNaC::ex& b) {
  const std::optional<element> h = quasi_similarity(a, b);
  return h && !norm(*h).is_zero() ? h : std::nullopt;
}

}  // namespace skewfactor
