#include "libfactor/answer/solution.h"

#include <array>

namespace skewfactor::core {

const char* relation_text(signs allowed) {
  static constexpr std::array texts{"", "<", "==", "<=", ">", "!=", ">="};
  return texts.at(allowed);
}

closed_polynomial solution::factor(std::size_t n) const {
  if (!pivot) return closed_polynomial::with_zero(values[n]);
  return closed_polynomial({1 + *pivot * values[n], -values[n]});
}

std::vector<formula> formulas_of(const solution& result) {
  std::vector<formula> all = result.values;
  all.emplace_back(result.leading);
  all.insert(all.end(), result.cofactor.coefficients().begin(),
             result.cofactor.coefficients().end());
  for (const condition& c : result.conditions) all.insert(all.end(), {c.left, c.right});
  return all;
}

closed_polynomial to_closed(const polynomial& p) {
  return p.map([](const exact_element& c) { return formula(c); });
}

std::optional<polynomial> to_exact(const closed_polynomial& p) {
  tower field;
  for (const formula& c : p.coefficients()) {
    if (c.exact() == nullptr || !compatible(field, c.exact()->field())) return std::nullopt;
    field = larger(field, c.exact()->field());
  }
  return p.map([](const formula& c) { return *c.exact(); });
}

}  // namespace skewfactor::core
