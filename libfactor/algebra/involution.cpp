#include "libfactor/algebra/involution.h"

#include <skewfactor/errors.h>

namespace skewfactor::core {

involution::involution(const algebra_table& algebra, const std::vector<int>& signs)
    : algebra_(&algebra) {
  const std::size_t generators = algebra.generator_squares().size();
  const auto is_sign = [](int s) { return s == 1 || s == -1; };
  if (!signs.empty() &&
      (signs.size() != generators || !std::all_of(signs.begin(), signs.end(), is_sign))) {
    throw input_error("an involution of " + algebra.name() + " takes " +
                      std::to_string(generators) + " signs, one for each generator");
  }
  unsigned kept = 0;
  for (std::size_t g = 0; g < signs.size(); ++g) kept |= signs[g] > 0 ? 1U << g : 0;
  for (std::size_t n = 0; n < algebra.dimension(); ++n) {
    negates_.push_back(algebra.conjugation_negates(n) !=
                       (std::popcount(algebra.generators_in(n) & kept) % 2 == 1));
  }
}

exact_element involution::operator()(const exact_element& x) const {
  scalar_vector result = x.coordinates();
  for (std::size_t n = 0; n < result.size(); ++n) {
    if (negates_[n]) result[n] = -result[n];
  }
  return {algebra_, std::move(result)};
}

}  // namespace skewfactor::core
