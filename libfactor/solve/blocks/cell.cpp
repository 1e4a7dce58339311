#include "libfactor/solve/blocks/cell.h"

namespace skewfactor::core {

const cell::definition* cell::definition_of(std::size_t unknown) const {
  const auto found = std::find_if(definitions.begin(), definitions.end(),
                                  [&](const definition& d) { return d.unknown == unknown; });
  return found == definitions.end() ? nullptr : &*found;
}

sparse_polynomial cell::simplified(sparse_polynomial p) const {
  for (const definition& d : definitions) {
    if (!p.is_constant() && d.below == 1) p = substituted(p, d.unknown, d.above);
  }
  return p;
}

sparse_polynomial cell::cleared(sparse_polynomial p) const {
  for (const definition& d : definitions) {
    if (!p.is_constant()) p = substituted(p, d.unknown, d.above, d.below);
  }
  return p;
}

cell_point<complex_formula> point_in_formulas(
    const cell& where, const std::function<formula(std::size_t, bool)>& next_number) {
  return {
      where,
      {.number = [&where](const scalar& c) { return where.field(c); },
       .quotient =
           [](const complex_formula& above, const complex_formula& below) {
             const complex_formula value = above * reciprocal(below);
             return complex_formula{named(value.re, 's'), named(value.im, 's')};
           },
       .free_value =
           [&where, next_number](std::size_t n) {
             const formula re = next_number(n, false);
             return complex_formula{re, where.field.is_real() ? formula() : next_number(n, true)};
           }}};
}

}  // namespace skewfactor::core
