#include "libfactor/formula/expander.h"

#include "libfactor/base/work_limit.h"

namespace skewfactor::core {

std::optional<exact_element> expander::value_of(const formula& x) const {
  if (x->kind == operation::parameter) {
    return x->index < std::ssize(parameters_) ? std::optional(parameters_[x->index]) : std::nullopt;
  }
  std::vector<formula> operands;
  for (const formula& operand : x->operands) {
    const std::optional<exact_element>& value = values_.at(operand.get()).second;
    if (!value) return std::nullopt;
    operands.emplace_back(*value);
  }
  scalar_vector constant = x->value.coordinates();
  if (number_) std::transform(constant.begin(), constant.end(), constant.begin(), number_);
  const formula image = rebuilt(x, operands, exact_element(x->value.algebra(), constant));
  return image.exact() != nullptr ? std::optional(*image.exact()) : std::nullopt;
}

std::optional<exact_element> expander::operator()(const formula& x) {
  const work_limit limit(work_);
  visit_bottom_up(
      x, [&](const formula& part) { return values_.contains(part.get()); },
      [&](const formula& part) {
        std::optional<exact_element> value;
        try {
          value = value_of(part);
        } catch (const out_of_work&) {
          value.reset();
        } catch (const undecided&) {
          value.reset();
        } catch (const not_invertible&) {
          value.reset();
        }
        values_.emplace(part.get(), std::pair(part, std::move(value)));
      });
  return values_.at(x.get()).second;
}

}  // namespace skewfactor::core
