#include "libfactor/solve/whole/mirror.h"

#include "libfactor/solve/step/family.h"

namespace skewfactor::core {

formula mirror::operator()(const formula& x) {
  visit_bottom_up(
      x, [&](const formula& part) { return images_.contains(part.get()); },
      [&](const formula& part) { images_.emplace(part.get(), std::pair(part, image_of(part))); });
  return images_.at(x.get()).second;
}

formula mirror::image_of(const formula& x) const {
  const bool is_vector = x->kind == operation::named && x->letter == 'v';
  if (is_vector || x->operands.empty() || (x->kind == operation::coordinate && x->index > 0))
    return conjugate(x);
  word parts;
  for (const formula& part : x->operands) parts.push_back(images_.at(part.get()).second);
  if (x->kind == operation::named && x->operands[0].exact() != nullptr)
    return held(*parts[0].exact(), x->letter);
  // A norm keeps its form.
  if (x->kind == operation::real && x->operands[0]->kind == operation::product &&
      x->operands[0]->operands[1]->kind == operation::conjugate &&
      x->operands[0]->operands[1]->operands[0].get() == x->operands[0]->operands[0].get())
    return held_norm(images_.at(x->operands[0]->operands[0].get()).second);
  if (x->kind == operation::product && x->operands[0]->algebra != nullptr &&
      x->operands[1]->algebra != nullptr)
    std::swap(parts[0], parts[1]);
  return rebuilt(x, parts, conjugate(x->value));
}

void take_to_the_left(answer& zeros) {
  mirror image;
  const auto restate = [&](std::vector<condition>& all) {
    for (condition& c : all) c = {image(c.left), c.allowed, image(c.right)};
  };
  word before;
  for (const solution& result : zeros.results) before.push_back(result.values[0]);
  conjugate_zeros(zeros);
  for (std::size_t n = 0; n < before.size(); ++n) {
    solution& result = zeros.results[n];
    if (result.values[0].get() != before[n].get()) result.values = {image(before[n])};
    restate(result.conditions);
    restate(result.case_conditions);
  }
  for (auto* cases : {&zeros.unresolved, &zeros.empty}) {
    for (bare_case& one : *cases) restate(one.conditions);
  }
}

}  // namespace skewfactor::core
