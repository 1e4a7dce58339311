// Two neighbouring linear factors of different classes change places. An `Element` is a formula or
// an exact element.
#pragma once

#include <optional>
#include <utility>
#include "libfactor/formula/formula.h"

namespace skewfactor::core {

/// The flip below, from `q = conjugate(h1) - h2` or a real multiple of it.
template <class Element>
std::pair<Element, Element> flip_by(
    const Element& q, const Element& h1, const Element& h2, const search_context& ctx,
    const std::optional<std::type_identity_t<Element>>& trace = std::nullopt) {
  const Element k2 = named(inverse(q, ctx) * h1 * q, 'h', trace);
  return {named(h1 + h2 - k2, 'h'), k2};
}

/// The other factorization `(t - k1)*(t - k2)` of `(t - h1)*(t - h2)`, where k2 is in the class of
/// h1. The two norms must be coprime. The `trace` of h1, if it is known, gives shorter formulas.
template <class Element>
std::pair<Element, Element> flip(
    const Element& h1, const Element& h2, const search_context& ctx,
    const std::optional<std::type_identity_t<Element>>& trace = std::nullopt) {
  const Element q = named((trace ? *trace - h1 : conjugate(h1)) - h2, 'r');
  return flip_by(q, h1, h2, ctx, trace);
}

/// The same exchange, from the two right factors: the k1 that goes with h2 and k2.
template <class Element>
Element left_of(const Element& k2, const Element& h2, const search_context& ctx) {
  const Element q = named(h2 - k2, 'r');
  return named(q * h2 * inverse(q, ctx), 'h');
}

}  // namespace skewfactor::core
