#include "libfactor/solve/quaternion/power_zeros.h"

#include "libfactor/formula/approximator.h"
#include "libfactor/solve/step/class_zeros.h"

namespace skewfactor::core {

power_zeros::power_zeros(const polynomial& p, const tower& field) : step_(step_of_powers(p)) {
  if (step_ < 2 || 2 * p.degree() > limits::decomposed_degree) return;
  const polynomial q = deflated(p, step_);
  const spectrum primes(real_polynomial::constant(1), monic(coordinate(norm(q), 0)), field, {});
  for (std::size_t n = 0; n < primes.primes().size(); ++n) {
    const quadratic& m = primes.quadratic_of({n, n});
    const formula vector = generic_zero(to_closed(q), m, theorem::invertible_slope) - m.centre();
    const formula size = m.vector_norm();
    const bool is_small = size.exact() != nullptr && degree(size.exact()->field()) == 1;
    const formula length = is_small ? number_field().sqrt((*size.exact())[0]) : sqrt(size);
    outer_.push_back({m, named(vector * inverse(length, theorem::known_nonzero), 'q')});
  }
}

std::optional<formula> power_zeros::operator()(const quadratic& m) const {
  const formula re = formula::root_part(*m.root(), false, step_);
  const formula im = formula::root_part(*m.root(), true, step_);
  // The power of the root lies in one of the classes, and is not real.
  for (long bits = limits::initial_precision; !outer_.empty() && bits <= limits::constant_precision;
       bits *= 2) {
    approximator numbers(bits);
    const auto may_hold = [&](const outer_zero& w) {
      return numbers.enclose(re - w.m.centre())[0].sign() == 0 &&
             numbers.enclose(im * im - w.m.vector_norm())[0].sign() == 0;
    };
    const long side = numbers.enclose(im)[0].sign();
    if (side == 0 || std::count_if(outer_.begin(), outer_.end(), may_hold) != 1) continue;
    const outer_zero& w = *std::find_if(outer_.begin(), outer_.end(), may_hold);
    if (w.m.root()) break;
    return m.centre() + side * formula::root_part(*m.root(), true) * w.axis;
  }
  return std::nullopt;
}

}  // namespace skewfactor::core
