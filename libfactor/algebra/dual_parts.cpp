#include "libfactor/algebra/dual_parts.h"

namespace skewfactor::core {

exact_element carry(const exact_element& x, const algebra_table& target) {
  if (x.is_real()) return x;
  scalar_vector result(target.dimension());
  for (std::size_t n = 0; n < x.coordinates().size(); ++n) {
    if (const auto place = target.find_unit(x.algebra()->unit_name(n))) result[*place] = x[n];
  }
  return {&target, std::move(result)};
}

exact_element primal_part(const exact_element& x) {
  scalar_vector result = x.coordinates();
  for (std::size_t n = 1; n < result.size(); ++n) {
    if (x.algebra()->square(n).sign() == 0) result[n] = 0;
  }
  return {x.algebra(), std::move(result)};
}

exact_element dual_part(const exact_element& x) {
  if (x.is_real()) return {};
  const algebra_table& algebra = *x.algebra();
  scalar_vector result(algebra.dimension());
  for (std::size_t n = 0; n < result.size(); ++n) {
    const algebra_table::product& image = algebra.times(*algebra.dual_unit(), n);
    if (image.weight.sign() != 0) result[n] = x[image.unit] / image.weight;
  }
  return {&algebra, std::move(result)};
}

exact_element eps_of(const algebra_table& algebra) {
  return exact_element::unit(algebra, *algebra.dual_unit());
}

}  // namespace skewfactor::core
