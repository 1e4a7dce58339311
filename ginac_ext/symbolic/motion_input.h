// Elements of the forms of H and DH, in DH itself.
#pragma once

#include <skewfactor/errors.h>
#include <skewfactor/isomorphism.h>
#include "ginac_ext/symbolic/exact_bridge.h"

namespace skewfactor {

/// Throws input_error for another algebra.
inline element as_dual(const element& x) {
  const algebra dual("DH");
  if (table_of(x).is_definite_dual()) return x.algebra() == dual ? x : convert(x, dual);
  if (!table_of(x).is_definite())
    throw input_error("rigid motions are over H and DH, not over " + x.algebra().name());
  return element::from_coordinates(
      dual, (x.algebra() == algebra() ? x : convert(x, algebra())).coordinates());
}

}  // namespace skewfactor
