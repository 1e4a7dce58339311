// A cell, and the equations that are still to be solved in it.
#pragma once

#include "libfactor/solve/blocks/cell.h"

namespace skewfactor::core {

struct equation_system {
  cell where;
  sparse_vector equations;

  const search_context& ctx() const { return where.field.context(); }

  /// Leaves out the zeros of p. False if p is zero.
  bool exclude(const sparse_polynomial& p);
  /// p without the factors that cannot vanish.
  sparse_polynomial without_known_factors(sparse_polynomial p) const;
  /// `below` is not zero on the cell. False if no point is left.
  bool define(std::size_t x, sparse_polynomial above, sparse_polynomial below = 1);
  /// Takes `(x - shift)/scale` as a new unknown in place of x. The scale is not zero on the cell.
  std::size_t rename(std::size_t x, const sparse_polynomial& shift,
                     const sparse_polynomial& scale = 1);
  /// Brings the equations to reduced echelon form, which shows those of low degree, and puts those
  /// first. False if they contradict each other.
  bool tidy();
};

}  // namespace skewfactor::core
