#include "libfactor/algebra/substitution.h"

#include "libfactor/algebra/dual_parts.h"

namespace skewfactor::core {
namespace {

/// The operation of x on another constant, and on the images of its operands.
template <class Image>
formula with_parts(const formula& x, const exact_element& constant, const Image& image) {
  const auto operand = [&](std::size_t n) { return image(x->operands[n]); };
  switch (x->kind) {
    case operation::product:
      return operand(0) * operand(1);
    case operation::inverse:
      return inverse(operand(0));
    case operation::sqrt:
      return sqrt(operand(0));
    case operation::real:
      return known_real(operand(0));
    case operation::named:
      return named(operand(0), x->letter,
                   x->trace && !(*x->trace)->has_parameters ? x->trace : std::nullopt);
    default:
      break;
  }
  formula sum = constant;
  for (std::size_t n = 0; n < x->operands.size(); ++n)
    sum = sum + scalar(x->weights[n]) * operand(n);
  return sum;
}

}  // namespace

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
  return with_parts(x, x->value, [&](const formula& part) { return image(part); });
}

formula carrier::operator()(const formula& x) {
  const auto image = [&](const formula& part) {
    return part->algebra == nullptr ? part : images_.at(part.get()).second;
  };
  visit_bottom_up(
      x,
      [&](const formula& part) { return part->algebra == nullptr || images_.contains(part.get()); },
      [&](const formula& part) {
        images_.emplace(part.get(),
                        std::pair(part, with_parts(part, carry(part->value, target_), image)));
      });
  return image(x);
}

}  // namespace skewfactor::core
