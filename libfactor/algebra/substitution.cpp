#include "libfactor/algebra/substitution.h"

namespace skewfactor::core {

formula substitution::operator()(const formula& x) {
  visit_bottom_up(
      x, [&](const formula& part) { return !part->has_parameters || images_.contains(part.get()); },
      [&](const formula& part) { images_.emplace(part.get(), std::pair(part, rebuild(part))); });
  return image(x);
}

formula substitution::image(const formula& x) const {
  return x->has_parameters ? images_.at(x.get()).second : x;
}

formula substitution::rebuild(const formula& x) const {
  if (x->kind == operation::parameter) return values_.at(x->index);
  const formula first = image(x->operands[0]);
  switch (x->kind) {
    case operation::product:
      return first * image(x->operands[1]);
    case operation::inverse:
      return inverse(first);
    case operation::sqrt:
      return sqrt(first);
    case operation::real:
      return known_real(first);
    case operation::named:
      return named(first, x->letter);
    default:
      break;
  }
  formula sum = x->value;
  for (std::size_t n = 0; n < x->operands.size(); ++n) {
    sum = sum + scalar(x->weights[n]) * image(x->operands[n]);
  }
  return sum;
}

}  // namespace skewfactor::core
