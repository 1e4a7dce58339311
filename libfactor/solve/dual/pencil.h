// The right zeros of `P + eps*Q` in a class whose quadratic m divides P.
//
// Modulo `m + eps*shift` the polynomial is `eps*(Q - shift*P/m)`. So the primal part of a zero is a
// zero of a member of that pencil, the member fixes the norm, and the axis is free to slide. With
// the shift 0 these are the cases of theorem 43 in Molnar, "Factorization of quaternion and dual
// quaternion polynomials".
#pragma once

#include "libfactor/solve/dual/localization.h"
#include "libfactor/solve/step/family.h"

namespace skewfactor::core {

/// A member of the pencil whose norm vanishes.
struct singular_member {
  /// Absent if every shift will do.
  std::optional<centred_remainder> shift;
  /// From the shift; null if the member is zero.
  std::function<centred_remainder(const centred_remainder&)> value;
  /// Does the value depend on a shift that is free?
  bool varies = false;
};

/// m has no real roots. Square roots extend `field`.
std::vector<singular_member> singular_members(const localization& at, number_field& field);

/// Sets value number `place` to the zeros with the primal part x and the norm `m + eps*shift`.
void set_zero(solution& s, const formula& x, const centred_remainder& shift, const quadratic& m,
              std::size_t place, const search_context& ctx);
/// The same for all zeros that belong to the member, over DH. Gives the shift.
centred_remainder set_zero(solution& s, const singular_member& member, const quadratic& m,
                           std::size_t place, const search_context& ctx);

}  // namespace skewfactor::core
