#include "libfactor/formula/substitution.h"

#include "libfactor/algebra/dual_parts.h"
#include "libfactor/base/limits.h"

namespace skewfactor::core {
namespace {

/// The operation of x on another constant, and on the images of its operands.
template <class Image>
formula with_parts(const formula& x, const exact_element& constant, const Image& image) {
  std::vector<formula> operands;
  std::transform(x->operands.begin(), x->operands.end(), std::back_inserter(operands), image);
  return rebuilt(x, operands, constant);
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

formula substitution::rebuild(const formula& x) {
  if (x->kind == operation::parameter)
    return x->index < std::ssize(values_) ? values_[x->index] : x;
  if (x->kind == operation::member) return member_.empty() ? x : member_.at(x->index);
  if (x->kind == operation::solved && !member_.empty()) {
    std::vector<formula> operands;
    for (const formula& part : x->operands) operands.push_back(image(part));
    const auto is_open = [](const formula& part) { return part->has_parameters; };
    if (std::none_of(operands.begin(), operands.end(), is_open)) return unknowns(x, operands);
  }
  if (x->kind == operation::coordinate && !image(x->operands[0])->has_parameters) {
    const std::vector<formula>& all = split_(image(x->operands[0]));
    return x->index < std::ssize(all) ? all[x->index] : 0;
  }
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

formula symbol_substitution::rebuild(const formula& x) {
  if (x->kind == operation::parameter || x->kind == operation::member) return x;
  if (x->kind == operation::root_part) {
    const real_polynomial& p = x->root.roots->polynomial();
    if (!has_symbols(p)) return x;
    auto& roots = roots_[x->root.roots];
    if (!roots) roots = std::make_shared<root_set>(p.map(std::ref(scalars)));
    return formula::root_part({roots, x->root.index}, x->imaginary, x->index);
  }
  const auto image = [&](const formula& part) { return images_.at(part.get()).second; };
  if (x->kind == operation::sqrt) {
    const formula inside = image(x->operands[0]);
    const bool is_plain = inside.exact() != nullptr && !inside.exact()->has_symbols();
    if (is_plain && degree(scalars.field()) < limits::expanded_field)
      return scalars.sqrt((*inside.exact())[0]);
    if (inside.exact() != nullptr && !is_plain) {
      if (const auto root = scalars.sqrt_in_field((*inside.exact())[0])) return *root;
    }
  }
  if (x->kind == operation::named) {
    // Products of long elements would be far longer.
    const formula inside = image(x->operands[0]);
    const bool stays_held =
        x->operands[0].exact() != nullptr && inside->has_symbols && inside->algebra != nullptr;
    return stays_held ? held(*inside.exact(), x->letter) : named(inside, x->letter);
  }
  return with_parts(x, (*this)(x->value), image);
}

exact_element symbol_substitution::operator()(const exact_element& x) {
  scalar_vector coordinates;
  for (const scalar& c : x.coordinates()) coordinates.push_back(scalars(c));
  return {x.algebra(), std::move(coordinates)};
}

formula symbol_substitution::operator()(const formula& x) {
  visit_bottom_up(
      x, [&](const formula& part) { return images_.contains(part.get()); },
      [&](const formula& part) { images_.emplace(part.get(), std::pair(part, rebuild(part))); });
  return images_.at(x.get()).second;
}

}  // namespace skewfactor::core
